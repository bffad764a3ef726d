package org.ruleproof.formats.xlsform.lowering;

import java.util.Objects;
import java.util.stream.Stream;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.ValueKind;

/**
 * Tells the required read-only rows that nothing fills, which stop a form as a required note does.
 */
final class BlockingRows {
  /** The Community Health Toolkit fills rows by their names alone. */
  private final boolean hostFillsAnyRow;

  BlockingRows(Survey survey) {
    hostFillsAnyRow = survey.rows().stream().anyMatch(BlockingRows::isOfToolkit);
  }

  /** For a row that neither the user nor a calculation fills. */
  boolean staysEmpty(SurveyRow row) {
    return !hostFillsAnyRow
        && row.isShown()
        && row.cell(SurveyColumn.REQUIRED).isPresent()
        && row.cell(SurveyColumn.DEFAULT).isEmpty()
        && row.cell(SurveyColumn.TRIGGER).isEmpty()
        && Stream.iterate(row, Objects::nonNull, SurveyRow::parent)
            .noneMatch(BlockingRows::callsAnotherApp);
  }

  private static boolean isOfToolkit(SurveyRow row) {
    String appearance = row.text(SurveyColumn.APPEARANCE);
    return (row.kind() == ValueKind.GROUP && row.name().equals("inputs"))
        || appearance.contains("db-object")
        || appearance.contains("select-contact");
  }

  private static boolean callsAnotherApp(SurveyRow row) {
    return row.cell(SurveyColumn.INTENT).isPresent()
        || row.text(SurveyColumn.APPEARANCE).contains("ex:");
  }
}
