package org.ruleproof.formats.xlsform.findings;

import java.util.List;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.forms.comparing.StageDiff;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Survey;

/** Compares two surveys: what they ask and accept, and what ends up in their data. */
public final class SurveyDiff {
  private SurveyDiff() {}

  public static Difference between(Survey older, Survey newer, DiffOptions options) {
    SurveyVersions versions = SurveyVersions.of(older, newer, options);
    OrderedForm was = LoweredSurvey.forComparing(versions.older(), options.budget()).ordered();
    OrderedForm now = LoweredSurvey.forComparing(newer, options.budget()).ordered();
    Difference asked =
        StageDiff.between(was, now, versions.choices(), new RowChanges(versions), options);
    return CalculationChanges.addedTo(asked, versions, was, now, options)
        .with(CellChanges.between(versions), List.of())
        .with(ChoiceLabelChanges.between(versions), List.of());
  }
}
