package org.ruleproof.formats.xlsform.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.StageChange;
import org.ruleproof.core.forms.comparing.StageDiff;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;

/**
 * Words what the core finds changed in a stage as a change to a row, and cites the edited cells.
 */
public final class RowChanges implements StageChange.Phrasing {
  private static final int CHOICES_NAMED = 8;
  private static final List<SurveyColumn> ASKING =
      List.of(SurveyColumn.RELEVANT, SurveyColumn.REPEAT_COUNT);
  private static final List<SurveyColumn> ANSWERING =
      List.of(
          SurveyColumn.TYPE,
          SurveyColumn.CONSTRAINT,
          SurveyColumn.REQUIRED,
          SurveyColumn.CHOICE_FILTER);

  private final Survey older;
  private final Survey newer;

  private RowChanges(Survey older, Survey newer) {
    this.older = older;
    this.newer = newer;
  }

  public static Difference between(Survey older, Survey newer, Budget budget) {
    return StageDiff.between(
        LoweredSurvey.forComparing(older, budget).ordered(),
        LoweredSurvey.forComparing(newer, budget).ordered(),
        new RowChanges(older, newer),
        budget);
  }

  @Override
  public Difference.Example example(
      StageChange change, Map<String, Value> answers, boolean certain) {
    String hedge = certain ? "" : ", unless what is not modelled in it rules that out";
    String remark = "Row " + row(change).place().line() + ": " + claim(change) + hedge;
    List<SurveyColumn> columns =
        switch (change.aspect()) {
          case EXISTENCE, TYPE -> List.of();
          case RELEVANCE -> ASKING;
          case CHOICES, PASSING, BLANK, ANSWER -> ANSWERING;
        };
    List<Cause> edited = new ArrayList<>();
    for (SurveyColumn column : columns) {
      List<SurveyRow> both = List.of(row(older, change.before()), row(newer, change.after()));
      if (!both.get(0).text(column).equals(both.get(1).text(column))) {
        both.forEach(row -> row.cell(column).map(Cause::at).ifPresent(edited::add));
      }
    }
    return new Difference.Example(answers, remark, edited);
  }

  @Override
  public Finding undecided(StageChange change, String reason) {
    return Finding.undecided(row(change).place(), row(change).name(), claim(change), reason);
  }

  private String claim(StageChange change) {
    boolean lost = change.lost();
    String asked = RowWording.asked(row(change));
    String claim =
        switch (change.aspect()) {
          case EXISTENCE -> lost ? "is gone" : "is new";
          case TYPE ->
              "is now `%s`, and was `%s`"
                  .formatted(
                      requireNonNull(change.after()).type(),
                      requireNonNull(change.before()).type());
          case RELEVANCE ->
              (lost ? "is no longer %s where it was" : "is now %s where it was not")
                  .formatted(asked);
          case CHOICES ->
              (lost ? "no longer offers " : "now offers ")
                  + RowWording.quoted(change.choices(), CHOICES_NAMED);
          case PASSING -> lost ? "now stops the form" : "no longer stops the form";
          case BLANK -> lost ? "now needs an answer" : "may now be left empty";
          case ANSWER ->
              lost
                  ? "now refuses an answer that it accepted"
                  : "now accepts an answer that it refused";
        };
    return RowWording.named(row(change)) + " " + claim;
  }

  /** In the new version; in the old one, if it is gone. */
  private SurveyRow row(StageChange change) {
    return change.after() == null ? row(older, change.before()) : row(newer, change.after());
  }

  private static SurveyRow row(Survey version, @Nullable Stage stage) {
    return version.rows().get(requireNonNull(stage).index());
  }
}
