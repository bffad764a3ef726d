package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Analysis;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;

/** Runs the checks, in an order in which each question needs a state much like the last one's. */
public final class SurveyCheck {
  private SurveyCheck() {}

  public static List<Finding> of(LoweredSurvey survey, CheckOptions options) {
    List<Finding> findings = new ArrayList<>();
    UnknownChoices unknownChoices = new UnknownChoices(survey.survey());
    try (Analysis analysis = new Analysis(survey.form(), options.budget())) {
      Ascent ascent = new Ascent(analysis);
      NeverAsked neverAsked = new NeverAsked(survey, ascent, findings::add);
      RefusedChoices refusedChoices = new RefusedChoices(survey, ascent, findings::add);
      DeadEnds deadEnds = new DeadEnds(survey, analysis, ascent, findings::add);
      AlwaysTrue alwaysTrue = new AlwaysTrue(survey, ascent, options, findings::add);
      List<LoweredRow> askable = new ArrayList<>();
      for (LoweredRow row : Ascent.fromTheLast(survey.rows())) {
        List<Finding> mistyped = unknownChoices.in(row.row());
        findings.addAll(mistyped);
        if (neverAsked.canBeAsked(row, mistyped)) {
          askable.add(row);
          refusedChoices.check(row);
          alwaysTrue.checkConstraint(row);
          deadEnds.check(row);
        }
      }
      refusedChoices.finish();
      askable.forEach(alwaysTrue::checkRelevance);
    }
    Approximations.of(survey).ifPresent(findings::add);
    return findings;
  }
}
