package org.ruleproof.readers.xlsform.changes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.Encoding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Constraints;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;
import org.ruleproof.readers.xlsform.checks.Wording;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;
import org.ruleproof.readers.xlsform.survey.Column;
import org.ruleproof.readers.xlsform.survey.Filler;
import org.ruleproof.readers.xlsform.survey.Row;
import org.ruleproof.readers.xlsform.translation.Guards;

/**
 * Compares two versions row by row, for someone who gives both the same answers and gets as far as
 * the row in both. A change to a group is reported on the group, and not again on its rows.
 */
public final class SurveyDiff {
  private static final int CHOICES_NAMED = 8;

  private final Version before;
  private final Version after;
  private final Constraints constraints;
  private final Budget budget;
  private final List<Change> changes = new ArrayList<>();

  /** A row in one version. */
  private record Side(Version version, LoweredRow row) {
    Term shown() {
      return version.holds(row.shown());
    }

    Term accepts() {
      return version.accepts(row);
    }

    Term filled() {
      return version.holds(row.filled());
    }

    List<String> choicesBeyond(Side other) {
      return row.options().keySet().stream()
          .filter(c -> !other.row.options().containsKey(c))
          .toList();
    }
  }

  private SurveyDiff(Version before, Version after, Constraints constraints, Budget budget) {
    this.before = before;
    this.after = after;
    this.constraints = constraints;
    this.budget = budget;
  }

  /** The changes, in the order of the new version's rows, and then the rows that are gone. */
  public static List<Change> between(LoweredSurvey old, LoweredSurvey now, Budget budget) {
    Encoding base = Encoding.of(old.form(), budget);
    SharedAnswers shared = new SharedAnswers(base.terms(), old, now);
    Version before = new Version(old, base.with(old.form(), v -> shared.of(old, v)), 0);
    Version after =
        new Version(now, base.with(now.form(), v -> shared.of(now, v)), before.conditions().size());
    List<Term> all =
        Stream.concat(before.conditions().stream(), after.conditions().stream()).toList();
    try (Constraints constraints = new Constraints(base.terms(), all, budget)) {
      return new SurveyDiff(before, after, constraints, budget).changes();
    }
  }

  private List<Change> changes() {
    for (LoweredRow row : after.survey().rows()) {
      LoweredRow old = before.row(row.name());
      if (row.row().isShown() && old != null && old.row().isShown()) {
        compare(new Side(before, old), new Side(after, row));
      } else if (row.row().isShown()) {
        alone(new Side(after, row), Change.Kind.NOW_ASKED, "is new");
      }
    }
    for (LoweredRow row : before.survey().rows()) {
      LoweredRow now = after.row(row.name());
      if (row.row().isShown() && (now == null || !now.row().isShown())) {
        alone(new Side(before, row), Change.Kind.NO_LONGER_ASKED, "is gone");
      }
    }
    return changes;
  }

  private void alone(Side side, Change.Kind kind, String claim) {
    if (!side.row.row().kind().isSection()) {
      ask(kind, claim, side.shown(), List.of(side));
    }
  }

  private void compare(Side old, Side now) {
    List<Side> both = List.of(now, old);
    String asked = Wording.asked(now.row.row());
    Term reached = inShownGroups(old, now);
    Term gained = reached.and(now.shown()).and(old.shown().not());
    Term lost = reached.and(old.shown()).and(now.shown().not());
    if (old.shown() != now.shown()) {
      ask(Change.Kind.NOW_ASKED, "is now " + asked + " where it was not", gained, both);
      ask(Change.Kind.NO_LONGER_ASKED, "is no longer " + asked + " where it was", lost, both);
    }
    if (isRetyped(old.row, now.row)) {
      Row row = now.row.row();
      String message =
          "%s is now of the type `%s`, and was `%s`"
              .formatted(Wording.named(row), type(now), type(old));
      changes.add(new Change(Change.Kind.RETYPED, row.place(), row.name(), message, Map.of()));
    }
    if (!isRetyped(old.row, now.row)
        || (old.row.row().kind().isSelect() && now.row.row().kind().isSelect())) {
      compareAnswers(old, now, Change.Kind.NOW_REFUSES, both);
      compareAnswers(now, old, Change.Kind.NOW_ACCEPTS, both);
    }
  }

  /** A row that has moved to another group cannot leave the difference to its group. */
  private static Term inShownGroups(Side old, Side now) {
    boolean moved =
        !String.valueOf(old.row.row().parent()).equals(String.valueOf(now.row.row().parent()));
    return moved
        ? now.version.holds(Guards.TRUE)
        : old.version.inShownGroup(old.row).and(now.version.inShownGroup(now.row));
  }

  private static boolean isRetyped(LoweredRow old, LoweredRow now) {
    return old.row().kind() != now.row().kind()
        || old.hasUnknownChoices() != now.hasUnknownChoices()
        || (old.answer() == null) != (now.answer() == null);
  }

  private static String type(Side side) {
    Row row = side.row.row();
    boolean readOnly = row.filler() == Filler.HOST || row.filler() == Filler.CALCULATION;
    return row.text(Column.TYPE) + (readOnly ? ", read-only" : "");
  }

  /** Looks for what the lenient side accepts and the strict one does not. */
  private void compareAnswers(Side lenient, Side strict, Change.Kind kind, List<Side> both) {
    boolean refuses = kind == Change.Kind.NOW_REFUSES;
    Term accepted = lenient.shown().and(strict.shown()).and(lenient.accepts());
    List<String> lacking = lenient.choicesBeyond(strict);
    Term lacked = lenient.version.anyChosen(lenient.row, lacking);
    if (!lacking.isEmpty()) {
      String claim = refuses ? "no longer offers " : "now offers ";
      ask(kind, claim + Wording.quoted(lacking, CHOICES_NAMED), accepted.and(lacked), both);
    }
    if (lenient.accepts() == strict.accepts()) {
      return;
    }
    Term foreign = strict.version.anyChosen(strict.row, strict.choicesBeyond(lenient));
    Term differs = accepted.and(strict.accepts().not()).and(lacked.not()).and(foreign.not());
    if (lenient.row.answer() == null) {
      ask(kind, refuses ? "now stops the form" : "no longer stops the form", differs, both);
      return;
    }
    String blank = refuses ? "now needs an answer" : "may now be left empty";
    String given =
        refuses
            ? "now refuses an answer that it accepted"
            : "now accepts an answer that it refused";
    ask(kind, blank, differs.and(lenient.filled().not()), both);
    ask(kind, given, differs.and(lenient.filled()), both);
  }

  /** Records a change if the goal can hold. It is reported on the first of the sides. */
  private void ask(Change.Kind kind, String claim, Term goal, List<Side> sides) {
    BitSet inForce = new BitSet();
    sides.forEach(side -> side.version.reach(side.row, inForce));
    Verdict verdict = constraints.check(goal, inForce);
    Row row = sides.get(0).row.row();
    String message = Wording.named(row) + " " + claim;
    if (verdict instanceof Verdict.Unknown open) {
      String doubt = "could not decide whether " + message + ": " + open.reason();
      changes.add(new Change(Change.Kind.UNDECIDED, row.place(), row.name(), doubt, Map.of()));
    } else if (verdict instanceof Verdict.Possible found) {
      boolean ofAnswer = kind == Change.Kind.NOW_REFUSES || kind == Change.Kind.NOW_ACCEPTS;
      Map<String, Value> example = new LinkedHashMap<>();
      Set<Set<String>> unknowns = new HashSet<>();
      for (Side side : sides) {
        Set<Variable> behind = side.version.behind(side.row, ofAnswer);
        example.putAll(side.version.answers(side.version.state(found.model(), budget), behind));
        unknowns.add(side.version.unknownsAmong(behind));
      }
      String hedge =
          unknowns.size() > 1 ? ", unless what is not modelled in it rules that out" : "";
      changes.add(new Change(kind, row.place(), row.name(), message + hedge, example));
    }
  }
}
