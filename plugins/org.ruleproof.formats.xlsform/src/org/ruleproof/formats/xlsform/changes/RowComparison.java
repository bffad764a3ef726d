package org.ruleproof.formats.xlsform.changes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.checks.Wording;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Row;

/**
 * Compares two versions row by row, for someone who gives both the same answers and gets as far as
 * the row in both. A change to a group is reported on the group, and not again on its rows.
 */
final class RowComparison {
  private static final int CHOICES_NAMED = 8;
  private static final List<Column> ASKING = List.of(Column.RELEVANT, Column.REPEAT_COUNT);
  private static final List<Column> ANSWERING =
      List.of(Column.TYPE, Column.CONSTRAINT, Column.REQUIRED, Column.CHOICE_FILTER);

  private final Constraints constraints;
  private final Consumer<Finding> undecided;

  private final List<Change> changes = new ArrayList<>();

  private RowComparison(Constraints constraints, Consumer<Finding> undecided) {
    this.constraints = constraints;
    this.undecided = undecided;
  }

  /** The changes, in the order of the new version's rows, and then the rows that are gone. */
  static List<Change> of(
      LoweredSurvey old, LoweredSurvey now, Consumer<Finding> undecided, Budget budget) {
    Encoding base = Encoding.of(old.form(), budget);
    SharedAnswers shared = new SharedAnswers(base.terms(), old, now);
    Version before = new Version(old, base.with(old.form(), v -> shared.of(old, v)), 0, budget);
    Version after =
        new Version(
            now, base.with(now.form(), v -> shared.of(now, v)), before.conditions().size(), budget);
    List<Term> all =
        Stream.concat(before.conditions().stream(), after.conditions().stream()).toList();
    try (Constraints constraints = new Constraints(base.terms(), all, budget)) {
      return new RowComparison(constraints, undecided).compare(before, after);
    }
  }

  private List<Change> compare(Version before, Version after) {
    for (Side now : after.shownRows()) {
      Side old = before.shownRow(now.lowered().name());
      if (old == null) {
        ask("is new", now.shown(), List.of(now), List.of());
      } else {
        compareAsking(old, now);
        compareAnswers(old, now);
      }
    }
    for (Side old : before.shownRows()) {
      if (after.shownRow(old.lowered().name()) == null) {
        ask("is gone", old.shown(), List.of(old), List.of());
      }
    }
    return changes;
  }

  private void compareAsking(Side old, Side now) {
    if (old.shown() == now.shown()) {
      return;
    }
    Term gained = now.shown().and(old.shown().not());
    Term lost = old.shown().and(now.shown().not());
    // A row that has moved to another group cannot leave the difference to its group.
    if (String.valueOf(old.row().parent()).equals(String.valueOf(now.row().parent()))) {
      gained = gained.and(old.inShownGroup());
      lost = lost.and(now.inShownGroup());
    }
    String asked = Wording.asked(now.row());
    ask("is now " + asked + " where it was not", gained, List.of(old, now), ASKING);
    ask("is no longer " + asked + " where it was", lost, List.of(old, now), ASKING);
  }

  private void compareAnswers(Side old, Side now) {
    boolean retyped = !old.type().equals(now.type());
    if (retyped) {
      String claim = "is now `%s`, and was `%s`".formatted(now.type(), old.type());
      ask(claim, now.shown(), List.of(now), List.of());
    }
    if (!retyped || !(old.lowered().options().isEmpty() || now.lowered().options().isEmpty())) {
      findRefusals(old, now, true);
      findRefusals(now, old, false);
    }
  }

  /** Looks for what the lenient side accepts and the strict one does not. */
  private void findRefusals(Side lenient, Side strict, boolean strictIsNew) {
    List<Side> both = strictIsNew ? List.of(lenient, strict) : List.of(strict, lenient);
    Term accepted = lenient.shown().and(strict.shown()).and(lenient.accepts());
    List<String> lacking = lenient.choicesBeyond(strict);
    Term lacked = lenient.anyChosen(lacking);
    if (!lacking.isEmpty()) {
      String claim = strictIsNew ? "no longer offers " : "now offers ";
      ask(claim + Wording.quoted(lacking, CHOICES_NAMED), accepted.and(lacked), both, ANSWERING);
    }
    if (lenient.accepts() == strict.accepts()) {
      return;
    }
    Term foreign = strict.anyChosen(strict.choicesBeyond(lenient));
    Term refused = accepted.and(strict.accepts().not()).and(lacked.not()).and(foreign.not());
    if (lenient.lowered().answer() == null) {
      ask(
          strictIsNew ? "now stops the form" : "no longer stops the form",
          refused,
          both,
          ANSWERING);
      return;
    }
    String blank = strictIsNew ? "now needs an answer" : "may now be left empty";
    String given =
        strictIsNew
            ? "now refuses an answer that it accepted"
            : "now accepts an answer that it refused";
    ask(blank, refused.and(lenient.filled().not()), both, ANSWERING);
    ask(given, refused.and(lenient.filled()), both, ANSWERING);
  }

  /**
   * Records a change if the goal can hold.
   *
   * @param sides the row in each version that has it, the older first
   * @param columns the cells that the claim is about
   */
  private void ask(String claim, Term goal, List<Side> sides, List<Column> columns) {
    BitSet inForce = new BitSet();
    sides.forEach(side -> side.version().reach(side.lowered(), inForce));
    Verdict verdict = constraints.check(goal, inForce);
    Row row = sides.get(sides.size() - 1).row();
    if (verdict instanceof Verdict.Unknown open) {
      String question = Wording.named(row) + " " + claim;
      undecided.accept(Finding.undecided(row.place(), row.name(), question, open.reason()));
    } else if (verdict instanceof Verdict.Possible found) {
      Map<String, Value> example = new LinkedHashMap<>();
      Set<Set<String>> unknowns = new HashSet<>();
      for (Side side : sides) {
        Version version = side.version();
        Set<Variable> behind = version.behind(side.lowered(), columns.equals(ANSWERING));
        example.putAll(version.answers(found.model(), behind));
        unknowns.add(version.unknownsAmong(behind));
      }
      changes.add(new Change(row, claim, example, edited(sides, columns), unknowns.size() == 1));
    }
  }

  private static List<Cause> edited(List<Side> sides, List<Column> columns) {
    List<Cause> cells = new ArrayList<>();
    for (Column column : columns) {
      if (sides.stream().map(side -> side.row().text(column)).distinct().count() > 1) {
        sides.forEach(side -> side.row().cell(column).map(Cause::at).ifPresent(cells::add));
      }
    }
    return cells;
  }
}
