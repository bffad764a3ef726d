package org.ruleproof.formats.xlsform.survey;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.blocks.RowReferences;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.xlsform.xpath.XPath;

/** The references in the expressions of a {@code survey} sheet. */
public record SurveyReferences(Survey survey) implements RowReferences {
  @Override
  public List<RowReference> referencesAt(Span place) {
    List<RowReference> found = new ArrayList<>();
    for (SurveyRow row : survey.rows()) {
      if (row.place().line() == place.line()) {
        row.formulas()
            .forEach(
                (column, cell) -> {
                  if (cell.place().encloses(place)) {
                    add(row, column, cell, found);
                  }
                });
      }
    }
    return found;
  }

  private void add(SurveyRow row, SurveyColumn column, CellFormula cell, List<RowReference> found) {
    for (XPath part : cell.expressions()) {
      if (survey.names().resolve(part, row, column == SurveyColumn.CHOICE_FILTER)
              instanceof Target.Field read
          && read.row() != row) {
        found.add(new RowReference(named(read.row()), named(row), column.heading()));
      }
    }
  }

  private static NamedRow named(SurveyRow row) {
    return new NamedRow(
        row.name(), row.text(SurveyColumn.LABEL), row.filler() == ValueSource.USER, row.place());
  }
}
