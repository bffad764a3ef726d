package org.ruleproof.ui.workbook;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.GridAxis;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.io.workbook.SheetLayout;

/** How the reader has left a sheet. It outlasts each version of the workbook. */
final class SheetViewport {
  static final int PADDING = 4;
  static final int ICON = 16;
  static final int GROUP_BAR = 5;

  /** Deeper groups get no bar of their own. */
  static final int DEEPEST = 6;

  private final Map<Integer, Integer> dragged = new HashMap<>();
  private final Map<String, Integer> textWidths = new HashMap<>();
  private @Nullable Cell current;
  private int firstRow;
  private int firstColumn;

  Cell current(SheetGrid sheet) {
    return current == null
        ? sheet.cell(sheet.layout().header(), 0)
        : sheet.cell(current.row(), current.column());
  }

  void setCurrent(Cell cell) {
    current = cell;
  }

  void scrollTo(GridAxis rows, GridAxis columns) {
    firstRow = rows.first();
    firstColumn = columns.first();
  }

  void resize(int column, int width) {
    dragged.put(column, Math.max(ICON + 2 * PADDING, width));
  }

  /** Lays the sheet out in an area. The context has the widest font that a cell may have. */
  GridGeometry geometry(SheetGrid sheet, Rectangle area, GC gc) {
    SheetLayout layout = sheet.layout();
    int line = Math.max(ICON, gc.getFontMetrics().getHeight());
    int bars = layout.sections().stream().mapToInt(group -> group.depth() + 1).max().orElse(0);
    int left =
        ICON
            + width("0".repeat(Integer.toString(sheet.lastRow()).length()), gc)
            + 2 * PADDING
            + GROUP_BAR * Math.min(bars, DEEPEST);
    int room = area.width - left;
    int[] widths = widths(sheet, room, gc);
    GridAxis rows =
        new GridAxis(sheet.lastRow(), layout.header() - 1, row -> line + 3, area.height - line, 0);
    GridAxis columns =
        new GridAxis(
            widths.length, sheet.columns().indexOf(layout.names()), i -> widths[i], room, 0);
    return new GridGeometry(
        sheet, rows.scrolledTo(firstRow), columns.scrolledTo(firstColumn), left, line);
  }

  private int[] widths(SheetGrid sheet, int room, GC gc) {
    int[] widths =
        sheet.widths(
            room,
            column -> {
              int icon = sheet.layout().rules().contains(column) ? ICON : 0;
              return width(sheet.typical(column), gc) + icon + 3 * PADDING;
            });
    Arrays.setAll(widths, i -> dragged.getOrDefault(sheet.columns().get(i), widths[i]));
    return widths;
  }

  private int width(String text, GC gc) {
    return textWidths.computeIfAbsent(text, absent -> gc.stringExtent(text).x);
  }
}
