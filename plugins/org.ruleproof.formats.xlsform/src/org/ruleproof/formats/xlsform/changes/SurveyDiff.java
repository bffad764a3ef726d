package org.ruleproof.formats.xlsform.changes;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.comparing.Difference;
import org.ruleproof.core.forms.comparing.FormDiff;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Survey;

/** The difference between two workbooks: the relation of their forms, told row by row. */
public final class SurveyDiff {
  private SurveyDiff() {}

  public static Difference between(Survey older, Survey newer, Budget budget) {
    LoweredSurvey old = LoweredSurvey.forComparing(older, budget);
    LoweredSurvey now = LoweredSurvey.forComparing(newer, budget);
    List<Finding> undecided = new ArrayList<>();
    List<Change> changes = RowComparison.of(old, now, undecided::add, budget);
    if (changes.isEmpty() && undecided.isEmpty()) {
      // A submission that only one version takes would show at the first row where they part.
      return new Difference(Difference.Relation.SAME, List.of(), List.of());
    }
    Difference whole =
        FormDiff.between(new PlainForm(old.form()), new PlainForm(now.form()), budget);
    undecided.addAll(whole.undecided());
    if (changes.isEmpty()) {
      return new Difference(whole.relation(), whole.examples(), undecided);
    }
    // Two unknowns that are spelled differently may yet be equal.
    boolean doubtful =
        whole.relation() == Difference.Relation.DIFFERENT
            && changes.stream().noneMatch(Change::certain);
    return new Difference(
        doubtful ? Difference.Relation.UNDECIDED : whole.relation(),
        changes.stream().map(Change::asExample).toList(),
        undecided);
  }
}
