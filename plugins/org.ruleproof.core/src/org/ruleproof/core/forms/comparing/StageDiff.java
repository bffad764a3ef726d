package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.EncodedVersion.Side;
import org.ruleproof.core.forms.comparing.StageChange.Aspect;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/**
 * Compares two ordered forms. Their relation is that of {@link FormDiff}; it is told stage by
 * stage, for someone who gives both the same answers and gets as far as the stage in both. A change
 * to a section is reported on the section, and not again on what it holds.
 */
public final class StageDiff {
  private final Constraints constraints;
  private final StageChange.Phrasing phrasing;
  private final List<Difference.Example> examples = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Finding> undecided = new ArrayList<>();
  private boolean someChangeIsCertain;

  private StageDiff(Constraints constraints, StageChange.Phrasing phrasing) {
    this.constraints = constraints;
    this.phrasing = phrasing;
  }

  /**
   * Unknowns are matched by name, as items are.
   *
   * @param choices renames choices; the stages of the two are named alike already
   */
  public static Difference between(
      OrderedForm older,
      OrderedForm newer,
      Renaming choices,
      StageChange.Phrasing phrasing,
      DiffOptions options) {
    Budget budget = options.budget();
    FormVersion was = new FormVersion(older.form(), choices);
    FormVersion now = new FormVersion(newer.form(), Renaming.NONE);
    Encoding base = Encoding.of(was.form(), budget);
    SharedAnswers shared = new SharedAnswers(base.terms(), was, now);
    List<Term> kept = new ArrayList<>();
    var before =
        new EncodedVersion(older, was, base.with(was.form(), v -> shared.of(was, v)), kept, budget);
    var after =
        new EncodedVersion(newer, now, base.with(now.form(), v -> shared.of(now, v)), kept, budget);
    StageDiff diff;
    try (Constraints constraints = new Constraints(base.terms(), kept, budget)) {
      diff = new StageDiff(constraints, phrasing);
      diff.compare(before.visible(), after.visible());
    }
    // A submission that only one version takes would show at the first stage where they part.
    return diff.examples.isEmpty() && diff.undecided.isEmpty()
        ? Difference.NONE
        : diff.explaining(FormDiff.ofValidStates(was, now, List.of(), FormDiff.exactly(options)));
  }

  private Difference explaining(Difference whole) {
    undecided.addAll(whole.undecided());
    if (examples.isEmpty()) {
      return new Difference(whole.relation(), whole.examples(), List.of(), undecided);
    }
    // Two unknowns that are spelled differently may yet be equal.
    boolean doubtful = whole.relation() == Difference.Relation.DIFFERENT && !someChangeIsCertain;
    return new Difference(
            doubtful ? Difference.Relation.UNDECIDED : whole.relation(),
            examples,
            List.of(),
            undecided)
        .with(changes, List.of());
  }

  /** In the order of the new version, and then what is gone. */
  private void compare(Map<String, Side> before, Map<String, Side> after) {
    for (Side now : after.values()) {
      Side old = before.get(now.stage.name());
      if (old == null) {
        ask(new StageChange(Aspect.EXISTENCE, false, null, now.stage, List.of()), now.shown(), now);
      } else {
        compareRelevance(old, now);
        compareAnswers(old, now);
      }
    }
    for (Side old : before.values()) {
      if (!after.containsKey(old.stage.name())) {
        ask(new StageChange(Aspect.EXISTENCE, true, old.stage, null, List.of()), old.shown(), old);
      }
    }
  }

  private void compareRelevance(Side old, Side now) {
    if (old.shown() == now.shown()) {
      return;
    }
    Term gained = now.shown().and(old.shown().not());
    Term lost = old.shown().and(now.shown().not());
    // A stage that has moved to another section cannot leave the difference to its section.
    if (old.sectionName().equals(now.sectionName())) {
      gained = gained.and(old.inShownSection());
      lost = lost.and(now.inShownSection());
    }
    ask(change(Aspect.RELEVANCE, false, old, now), gained, old, now);
    ask(change(Aspect.RELEVANCE, true, old, now), lost, old, now);
  }

  private void compareAnswers(Side old, Side now) {
    boolean retyped = !old.stage.type().equals(now.stage.type());
    if (retyped) {
      ask(change(Aspect.TYPE, false, old, now), now.shown(), now);
    }
    if (!retyped || !(old.options().isEmpty() || now.options().isEmpty())) {
      findRefusals(old, now, true);
      findRefusals(old, now, false);
    }
  }

  /** Looks for what one version accepts, the old if something is to be lost, and not the other. */
  private void findRefusals(Side old, Side now, boolean lost) {
    Side lenient = lost ? old : now;
    Side strict = lost ? now : old;
    Term accepted = lenient.shown().and(strict.shown()).and(lenient.accepts());
    List<String> lacking = lenient.choicesBeyond(strict);
    Term lacked = lenient.anyChosen(lacking);
    if (!lacking.isEmpty()) {
      var change = new StageChange(Aspect.CHOICES, lost, old.stage, now.stage, lacking);
      ask(change, accepted.and(lacked), old, now);
    }
    if (lenient.accepts() == strict.accepts()) {
      return;
    }
    Term foreign = strict.anyChosen(strict.choicesBeyond(lenient));
    Term refused = accepted.and(strict.accepts().not()).and(lacked.not()).and(foreign.not());
    if (lenient.stage.has(Stage.Trait.QUESTION)) {
      ask(change(Aspect.BLANK, lost, old, now), refused.and(lenient.filled().not()), old, now);
      ask(change(Aspect.ANSWER, lost, old, now), refused.and(lenient.filled()), old, now);
    } else {
      ask(change(Aspect.PASSING, lost, old, now), refused, old, now);
    }
  }

  private static StageChange change(Aspect aspect, boolean lost, Side old, Side now) {
    return new StageChange(aspect, lost, old.stage, now.stage, List.of());
  }

  /** Records a change if the goal can hold for someone who gets as far as these sides. */
  private void ask(StageChange change, Term goal, Side... sides) {
    BitSet inForce = new BitSet();
    Arrays.stream(sides).forEach(side -> side.reach(inForce));
    Verdict verdict = constraints.check(goal, inForce);
    if (verdict instanceof Verdict.Unknown open) {
      undecided.add(phrasing.undecided(change, open.reason()));
    } else if (verdict instanceof Verdict.Possible found) {
      Map<String, Value> example = new LinkedHashMap<>();
      Set<Set<String>> approximations = new HashSet<>();
      for (Side side : sides) {
        Set<Variable> behind = side.behind(change.aspect().isAboutAnswers());
        example.putAll(side.answers(found.model(), behind));
        approximations.add(side.approximationsAmong(behind));
      }
      boolean certain = approximations.size() == 1;
      someChangeIsCertain |= certain;
      Difference.Example worded = phrasing.example(change, example, certain);
      examples.add(worded);
      changes.addAll(phrasing.changes(change, worded));
    }
  }
}
