package org.ruleproof.ide.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.blocks.SheetRows.RowKind;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.io.workbook.Sheet;
import org.ruleproof.io.workbook.WorkbookFile;
import org.ruleproof.io.workbook.WorkbookFile.CellReference;
import org.ruleproof.language.symbols.SymbolKind;

/** The sheets of a workbook as they are shown. Immutable; making it takes time. */
public final class WorkbookGrid {
  private final WorkbookFile file;
  private final List<SheetGrid> sheets;
  private final List<Outline> outline;

  public WorkbookGrid(WorkbookFile file, Budget budget) {
    this.file = file;
    sheets = file.sheets(budget).stream().map(SheetGrid::new).toList();
    outline =
        file.document().parts().get(0).block() instanceof SheetRows form
            ? outline(form.rows())
            : List.of();
  }

  public WorkbookFile file() {
    return file;
  }

  public List<SheetGrid> sheets() {
    return sheets;
  }

  /** The groups and questions of the form. */
  public List<Outline> outline() {
    return outline;
  }

  /** The first heading of the form's own sheet, which stands for the form as a whole. */
  public Cell home() {
    return file.document().parts().get(0).extent().source().cell().orElseThrow();
  }

  /** The sheet of a cell; if that has gone, the form's own. */
  public SheetGrid sheetOf(Cell cell) {
    return sheets.stream()
        .filter(sheet -> sheet.name().equals(cell.sheet()))
        .findFirst()
        .orElseGet(() -> sheetOf(home()));
  }

  /** The cell that stands where one of another version of the workbook stood. */
  public Cell nearest(Cell cell) {
    return sheetOf(cell).cell(cell.row(), cell.column());
  }

  public String text(Cell cell) {
    return sheetOf(cell).text(cell.row(), cell.column());
  }

  /** The names in a cell that lead to other cells. */
  public List<CellReference> references(Cell cell) {
    return file.references(Source.ofCell(file.path().toString(), cell, text(cell)));
  }

  /** The cells that hold some text, in any letter case, in the order in which they are shown. */
  public List<Cell> find(String sought) {
    String lower = sought.toLowerCase(Locale.ROOT);
    List<Cell> found = new ArrayList<>();
    for (SheetGrid sheet : sheets) {
      for (Sheet.Line line : sheet.layout().sheet().lines()) {
        for (int column : sheet.columns()) {
          if (line.text(column).toLowerCase(Locale.ROOT).contains(lower)) {
            found.add(sheet.cell(line.number(), column));
          }
        }
      }
    }
    return found;
  }

  /**
   * Of some cells in the order in which they are shown, the index of the next after a cell, round
   * and round.
   *
   * @param step 1, or -1 for the one before it, or 0 if the cell itself will do
   */
  public int next(List<Cell> cells, Cell from, int step) {
    int at = Collections.binarySearch(cells, from, order());
    return Math.floorMod(at >= 0 ? at + step : -at - 1 + Math.min(step, 0), cells.size());
  }

  Comparator<Cell> order() {
    return Comparator.comparingInt((Cell cell) -> sheets.indexOf(sheetOf(cell)))
        .thenComparingInt(Cell::row)
        .thenComparingInt(cell -> sheetOf(cell).columns().indexOf(cell.column()));
  }

  private static List<Outline> outline(List<SheetRow> rows) {
    List<Outline> top = new ArrayList<>();
    List<Outline> all = new ArrayList<>();
    for (SheetRow row : rows) {
      SymbolKind kind =
          switch (row.kind()) {
            case QUESTION -> SymbolKind.INPUT;
            case NOTE -> SymbolKind.ATTENTION;
            case COMPUTED -> SymbolKind.VARIABLE;
            case GROUP, REPEAT -> SymbolKind.SECTION;
          };
      String detail = row.kind() == RowKind.REPEAT ? " (repeats)" : "";
      Outline entry =
          new Outline(row.name(), detail, kind, row.place(), row.place(), new ArrayList<>());
      all.add(entry);
      (row.parent() < 0 ? top : all.get(row.parent()).children()).add(entry);
    }
    return top;
  }
}
