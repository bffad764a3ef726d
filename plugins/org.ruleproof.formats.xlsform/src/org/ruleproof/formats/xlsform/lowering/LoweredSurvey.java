package org.ruleproof.formats.xlsform.lowering;

import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.translation.Unknown;

/**
 * A survey and its form.
 *
 * @param rows at their indexes
 * @param prefixes for each row, at its index
 * @param definitions how many rules come first, and hold whichever row is reached
 * @param unknowns what each of the form's unknown variables stands for
 */
public record LoweredSurvey(
    Survey survey,
    Form form,
    List<LoweredRow> rows,
    List<Prefixes> prefixes,
    int definitions,
    Map<Variable, Unknown> unknowns,
    List<Finding> cycles) {

  static final String HOST_FIELDS = "fields that the device or the host fills";

  public static LoweredSurvey of(Survey survey, Budget budget) {
    return new SurveyLowering(survey, (unknown, type) -> Declarations.shortName(unknown), budget)
        .lower();
  }

  /** The same, but unknowns are named by their keys, so that they match in any two versions. */
  public static LoweredSurvey forComparing(Survey survey, Budget budget) {
    return new SurveyLowering(survey, (unknown, type) -> "?" + type + " " + unknown.key(), budget)
        .lower();
  }

  /** A row's own: its filter, its constraint and its {@code required}. */
  public List<Rule> rules(LoweredRow row) {
    return form.rules().subList(prefixes(row).above(), prefixes(row).answered());
  }

  public Prefixes prefixes(LoweredRow row) {
    return prefixes.get(row.row().index());
  }
}
