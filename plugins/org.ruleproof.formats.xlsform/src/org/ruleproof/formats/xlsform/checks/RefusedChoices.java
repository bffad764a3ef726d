package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.lowering.Prefixes;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;
import org.ruleproof.formats.xlsform.translation.Scope;

/**
 * {@code never-selected} for choices: their question's constraint or filter always refuses them.
 */
final class RefusedChoices {
  private static final int OTHERS_NAMED = 4;

  private final LoweredSurvey survey;
  private final Ascent ascent;
  private final Consumer<Finding> findings;
  private final Set<FilteredChoice> kept = new HashSet<>();
  private final List<Refusal> refusals = new ArrayList<>();

  /** Questions that share a list and a filter divide the list between them. */
  private record FilteredChoice(String list, String filter, String choice) {
    static FilteredChoice of(Row row, String choice) {
      String list = Objects.requireNonNull(row.choices()).name();
      return new FilteredChoice(list, row.text(Column.CHOICE_FILTER).replace(" ", ""), choice);
    }
  }

  /** A choice that is never kept, and the first of its question's cells that refuses it. */
  private record Refusal(Row row, String choice, Column by, Possibility.Impossible proof) {}

  RefusedChoices(LoweredSurvey survey, Ascent ascent, Consumer<Finding> findings) {
    this.survey = survey;
    this.ascent = ascent;
    this.findings = findings;
  }

  void check(LoweredRow lowered) {
    if (Guards.isTrue(lowered.constraint()) && lowered.offered().isEmpty()) {
      return;
    }
    boolean confirmation = isConfirmation(lowered.row());
    lowered
        .options()
        .forEach(
            (choice, option) -> {
              if (!lowered.retired().contains(choice)) {
                check(lowered, choice, Conditions.selected(option, option.place()), confirmation);
              }
            });
  }

  private void check(LoweredRow lowered, String choice, Expr chosen, boolean confirmation) {
    Row row = lowered.row();
    Prefixes rules = survey.prefixes(lowered);
    // With no constraint, the choices that the filter treats alike are one question, not thousands.
    Expr offered = Guards.and(lowered.shown(), lowered.offered().getOrDefault(choice, Guards.TRUE));
    boolean plainlyKept =
        Guards.isTrue(lowered.constraint())
            && ascent.can(offered, rules.above()) instanceof Possibility.Possible;
    if (plainlyKept) {
      kept.add(FilteredChoice.of(row, choice));
      return;
    }
    Possibility answered = ascent.can(chosen, rules.answered());
    if (answered instanceof Possibility.Open open) {
      String question = "`%s` can be answered `%s`".formatted(row, choice);
      findings.accept(Finding.undecided(row.place(), row + "." + choice, question, open.reason()));
    } else if (!(answered instanceof Possibility.Impossible proof)) {
      kept.add(FilteredChoice.of(row, choice));
    } else if (!lowered.offered().isEmpty()
        && ascent.can(chosen, rules.offered()) instanceof Possibility.Impossible filtered) {
      refusals.add(new Refusal(row, choice, Column.CHOICE_FILTER, filtered));
    } else if (!confirmation) {
      refusals.add(new Refusal(row, choice, Column.CONSTRAINT, proof));
    }
  }

  /** {@code . = 'yes'}: the other choices are there to be refused. */
  private boolean isConfirmation(Row row) {
    Scope scope = new Scope(survey.survey().names(), row, Column.CONSTRAINT, null);
    return row.formula(Column.CONSTRAINT)
        .map(Formula::syntax)
        .flatMap(constraint -> ChoiceTest.of(constraint, scope))
        .filter(test -> test.question() == row && test.isPositive())
        .isPresent();
  }

  /** Reports the refusals, once every row has been checked. A shared filter's are reported once. */
  void finish() {
    Map<FilteredChoice, List<Refusal>> filtered = new LinkedHashMap<>();
    refusals.sort(Comparator.comparingInt(refusal -> refusal.row().index()));
    for (Refusal refusal : refusals) {
      if (refusal.by() == Column.CONSTRAINT) {
        report(refusal, "its constraint always refuses it");
      } else {
        filtered
            .computeIfAbsent(
                FilteredChoice.of(refusal.row(), refusal.choice()), x -> new ArrayList<>())
            .add(refusal);
      }
    }
    filtered.keySet().removeAll(kept);
    for (List<Refusal> alike : filtered.values()) {
      List<String> others = alike.stream().skip(1).map(each -> each.row().name()).toList();
      String elsewhere =
          others.isEmpty() ? "" : ", there or in " + Wording.quoted(others, OTHERS_NAMED);
      report(alike.get(0), "its filter never offers that choice" + elsewhere);
    }
  }

  private void report(Refusal refusal, String reason) {
    Row row = refusal.row();
    String message = "`%s` can never be answered `%s`: %s".formatted(row, refusal.choice(), reason);
    Span place = row.cell(refusal.by()).orElseGet(row::place);
    findings.accept(
        Finding.of(Code.NEVER_SELECTED, place, row + "." + refusal.choice(), message)
            .because(refusal.proof().because()));
  }
}
