package org.ruleproof.readers.xlsform.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.Analysis;
import org.ruleproof.core.forms.Conditions;
import org.ruleproof.core.forms.Possibility;
import org.ruleproof.core.forms.Question;
import org.ruleproof.core.forms.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;
import org.ruleproof.readers.xlsform.lowering.Prefixes;
import org.ruleproof.readers.xlsform.translation.Guards;

/**
 * The status of every row and choice. Each is judged by the rules down to its own row, or down to
 * the last that is answered: what comes later cannot stop a question from being asked.
 */
public final class SurveyStatus {
  private final LoweredSurvey survey;
  private final Analysis analysis;
  private final Question given;
  private final int answered;
  private final List<String> always = new ArrayList<>();
  private final List<String> never = new ArrayList<>();
  private final List<String> free = new ArrayList<>();
  private final List<Finding> undecided = new ArrayList<>();

  private SurveyStatus(LoweredSurvey survey, Analysis analysis, Map<Variable, Value> answers) {
    this.survey = survey;
    this.analysis = analysis;
    given = Question.given(answers);
    int last = answers.keySet().stream().mapToInt(each -> each.place().line()).max().orElse(0);
    answered =
        survey.rows().stream()
            .filter(row -> row.row().place().line() <= last)
            .mapToInt(row -> survey.prefixes(row).answered())
            .max()
            .orElse(survey.definitions());
  }

  public static Status of(LoweredSurvey survey, Map<Variable, Value> answers, Budget budget) {
    try (Analysis analysis = new Analysis(survey.form(), budget)) {
      return new SurveyStatus(survey, analysis, answers).status();
    }
  }

  private Status status() {
    if (can(Guards.TRUE, answered) instanceof Possibility.Impossible) {
      return Status.INCONSISTENT;
    }
    for (LoweredRow row : survey.rows()) {
      Prefixes rules = survey.prefixes(row);
      Span place = row.row().place();
      if (row.answer() == null) {
        judge(row.name(), place, can(row.shown(), rules.above()), row.shown(), rules.above());
      } else {
        judge(row.name(), place, can(row.shown(), rules.above()), row.filled(), rules.answered());
      }
      for (Variable option : row.options().values()) {
        Expr chosen = Conditions.selected(option, place);
        judge(option.name(), place, can(chosen, rules.answered()), chosen, rules.answered());
      }
    }
    return new Status(true, always, never, free, undecided);
  }

  private void judge(String name, Span place, Possibility can, Expr selected, int rules) {
    Possibility cannot =
        can instanceof Possibility.Possible ? can(Guards.not(selected), rules) : can;
    if (cannot instanceof Possibility.Open open) {
      undecided.add(Finding.undecided(place, name, "`" + name + "` is free", open.reason()));
    } else if (can instanceof Possibility.Impossible) {
      never.add(name);
    } else {
      (cannot instanceof Possibility.Impossible ? always : free).add(name);
    }
  }

  private Possibility can(Expr condition, int rules) {
    return analysis.can(given.and(Question.holds(condition)), Math.max(rules, answered));
  }
}
