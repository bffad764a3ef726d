package org.ruleproof.readers.xlsform.checks;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.Analysis;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;

/** Runs the checks, row by row from the top. */
public final class SurveyCheck {
  private SurveyCheck() {}

  public static List<Finding> of(LoweredSurvey survey, CheckOptions options) {
    List<Finding> findings = new ArrayList<>();
    UnknownChoices unknownChoices = new UnknownChoices(survey.survey());
    try (Analysis analysis = new Analysis(survey.form(), options.budget())) {
      NeverAsked neverAsked = new NeverAsked(survey, analysis, findings::add);
      AlwaysTrue alwaysTrue = new AlwaysTrue(survey, analysis, options, findings::add);
      RefusedChoices refusedChoices = new RefusedChoices(survey, analysis, findings::add);
      DeadEnds deadEnds = new DeadEnds(survey, analysis, findings::add);
      for (LoweredRow row : survey.rows()) {
        List<Finding> mistyped = unknownChoices.in(row.row());
        findings.addAll(mistyped);
        if (neverAsked.canBeAsked(row, mistyped)) {
          alwaysTrue.check(row);
          refusedChoices.check(row);
          deadEnds.check(row);
        }
      }
      refusedChoices.finish();
    }
    Approximations.of(survey).ifPresent(findings::add);
    return findings;
  }
}
