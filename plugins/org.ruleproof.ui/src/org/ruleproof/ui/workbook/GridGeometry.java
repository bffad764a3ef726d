package org.ruleproof.ui.workbook;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.GridAxis;
import org.ruleproof.ide.workbook.GridAxis.Band;
import org.ruleproof.ide.workbook.SheetGrid;

/**
 * Where the cells of a sheet are on a canvas.
 *
 * @param left the width of the row numbers, with the marks beside them
 * @param top the height of the column letters
 */
record GridGeometry(SheetGrid sheet, GridAxis rows, GridAxis columns, int left, int top) {
  private static final int GRIP = 4;

  Cell cell(int rowIndex, int columnIndex) {
    List<Integer> all = sheet.columns();
    return sheet.cell(rowIndex + 1, all.get(Math.max(0, Math.min(columnIndex, all.size() - 1))));
  }

  int columnIndex(Cell cell) {
    return sheet.columns().indexOf(cell.column());
  }

  Optional<Cell> cellAt(int x, int y) {
    return rows.at(y - top)
        .flatMap(row -> columns.at(x - left).map(column -> cell(row.index(), column.index())));
  }

  Rectangle bounds(Band row, Band column) {
    return new Rectangle(left + column.start(), top + row.start(), column.size(), row.size());
  }

  /** Nothing while it is out of sight. */
  Optional<Rectangle> bounds(Cell cell) {
    return rows.band(cell.row() - 1)
        .flatMap(row -> columns.band(columnIndex(cell)).map(column -> bounds(row, column)));
  }

  /** The column whose right edge is there, among the letters. */
  Optional<Band> edgeAt(int x, int y) {
    return columns.visible().stream()
        .filter(column -> y < top && Math.abs(left + column.end() - x) <= GRIP)
        .findFirst();
  }
}
