package org.ruleproof.formats.xlsform.survey;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.formats.xlsform.xpath.XPath;

/** The rows of a {@code survey} sheet, with the references in their cells. */
public record SurveyReferences(Survey survey) implements SheetRows {
  @Override
  public List<SheetRow> rows() {
    return survey.rows().stream().map(this::row).toList();
  }

  private SheetRow row(SurveyRow row) {
    List<RowCell> cells = new ArrayList<>();
    for (SurveyColumn column : SurveyColumn.values()) {
      row.cell(column)
          .ifPresent(
              place ->
                  cells.add(
                      new RowCell(place, reads(row, column), column == SurveyColumn.RELEVANT)));
    }
    SurveyRow parent = row.parent();
    return new SheetRow(
        row.name(),
        row.text(SurveyColumn.LABEL),
        kind(row),
        parent == null ? -1 : parent.index(),
        row.place(),
        List.copyOf(cells));
  }

  private List<Integer> reads(SurveyRow row, SurveyColumn column) {
    Set<Integer> reads = new LinkedHashSet<>();
    for (XPath part : row.formula(column).map(CellFormula::expressions).orElse(List.of())) {
      if (survey.names().resolve(part, row, column == SurveyColumn.CHOICE_FILTER)
              instanceof Target.Field read
          && read.row() != row) {
        reads.add(read.row().index());
      }
    }
    return List.copyOf(reads);
  }

  private static RowKind kind(SurveyRow row) {
    if (row.kind().isSection()) {
      return row.kind() == ValueKind.REPEAT ? RowKind.REPEAT : RowKind.GROUP;
    }
    if (row.filler() == ValueSource.USER) {
      return RowKind.QUESTION;
    }
    return row.isShown() ? RowKind.NOTE : RowKind.COMPUTED;
  }
}
