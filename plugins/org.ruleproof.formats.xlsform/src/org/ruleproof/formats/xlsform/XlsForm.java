package org.ruleproof.formats.xlsform;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.comparing.Difference;
import org.ruleproof.core.forms.comparing.FormDiff;
import org.ruleproof.core.forms.comparing.Revised;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.changes.SurveyDiff;
import org.ruleproof.formats.xlsform.checks.SurveyCheck;
import org.ruleproof.formats.xlsform.checks.SurveyStatus;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;

/** A workbook as a block. Its form is the core's; its findings speak of rows and choices. */
public final class XlsForm implements FormBlock, Revised {
  private final LoweredSurvey lowered;

  XlsForm(LoweredSurvey lowered) {
    this.lowered = lowered;
  }

  public LoweredSurvey lowered() {
    return lowered;
  }

  @Override
  public Form form() {
    return lowered.form();
  }

  /** None: an error here would stop all else, but a bad cell is only an unknown value. */
  @Override
  public List<Finding> quickFindings() {
    return List.of();
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return Stream.concat(problems(), SurveyCheck.of(lowered, options).stream()).toList();
  }

  @Override
  public List<Finding> passedOver() {
    return problems().filter(finding -> finding.severity() == Severity.ERROR).toList();
  }

  private Stream<Finding> problems() {
    return Stream.concat(lowered.survey().problems().stream(), lowered.cycles().stream());
  }

  @Override
  public Difference since(FormBlock older, Budget budget) {
    return older instanceof XlsForm workbook
        ? SurveyDiff.between(workbook.lowered.survey(), lowered.survey(), budget)
        : FormDiff.between(older, this, budget);
  }

  /** Always exact: the A/R graph has no notion of the rows above a row. */
  @Override
  public Status status(Map<Variable, Value> answers, Status.Method method, Budget budget) {
    return SurveyStatus.of(lowered, answers, budget);
  }
}
