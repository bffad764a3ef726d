package org.ruleproof.ui.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.ide.workbook.GridAxis;
import org.ruleproof.ide.workbook.SheetGrid;

/** Shows one sheet at a time, and has a current cell. It paints only what is in sight. */
public final class GridCanvas extends Canvas {
  /** How many rows a jump shows on each side of its cell. */
  private static final int CONTEXT = 2;

  private final Map<String, SheetViewport> viewports = new HashMap<>();
  private final Runnable moved;
  private CellFindings findings;
  private SheetGrid sheet;
  private Set<Cell> cited = Set.of();

  /** Whether it went to a cell before it had a size to scroll by. */
  private boolean jumpedEarly;

  GridCanvas(Composite parent, CellFindings findings, Runnable moved) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    this.findings = findings;
    this.moved = moved;
    sheet = findings.grid().sheetOf(findings.grid().home());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> resized());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> followBars());
    getHorizontalBar().addListener(SWT.Selection, event -> followBars());
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  public CellFindings findings() {
    return findings;
  }

  public Cell current() {
    return viewport().current(sheet);
  }

  /** The cells that are marked as causes. */
  public Set<Cell> cited() {
    return cited;
  }

  /** Where a cell is, if it is in sight. */
  public Optional<Rectangle> locate(Cell cell) {
    return cell.sheet().equals(sheet.name()) ? geometry().bounds(cell) : Optional.empty();
  }

  /** Takes up newer findings, or another version of the workbook, and stays where it is. */
  void show(CellFindings latest) {
    sheet = latest.grid().sheetOf(current());
    findings = latest;
    refresh();
  }

  void show(SheetGrid other) {
    sheet = other;
    refresh();
    moved.run();
  }

  void cite(Set<Cell> cells) {
    cited = cells;
    redraw();
  }

  /** Goes to a cell of any sheet, with the rows around it in sight. */
  void jumpTo(Cell cell) {
    sheet = findings.grid().sheetOf(cell);
    jumpedEarly = getClientArea().isEmpty();
    GridGeometry at = geometry();
    int row = cell.row() - 1;
    GridAxis rows = at.rows().revealing(row + CONTEXT).revealing(row - CONTEXT);
    // The headings are always in sight, so revealing them would not scroll.
    viewport().scrollTo(row - CONTEXT <= rows.pinned() ? rows.scrolledTo(0) : rows, at.columns());
    moveTo(sheet.cell(cell.row(), cell.column()));
  }

  /** Goes to a cell of this sheet, scrolling as little as it can. */
  void moveTo(Cell cell) {
    GridGeometry at = geometry();
    viewport().setCurrent(cell);
    scrollTo(at.rows().revealing(cell.row() - 1), at.columns().revealing(at.columnIndex(cell)));
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    moved.run();
  }

  void scrollTo(GridAxis rows, GridAxis columns) {
    viewport().scrollTo(rows, columns);
    refresh();
  }

  void resize(int columnIndex, int width) {
    viewport().resize(sheet.columns().get(columnIndex), width);
    refresh();
  }

  GridGeometry geometry() {
    GC gc = new GC(this);
    try {
      gc.setFont(GridPainter.bold());
      return viewport().geometry(sheet, getClientArea(), gc);
    } finally {
      gc.dispose();
    }
  }

  private SheetViewport viewport() {
    return viewports.computeIfAbsent(sheet.name(), absent -> new SheetViewport());
  }

  private void followBars() {
    GridGeometry at = geometry();
    scrollTo(
        at.rows().scrolledTo(getVerticalBar().getSelection()),
        at.columns().scrolledTo(getHorizontalBar().getSelection()));
  }

  private void resized() {
    if (jumpedEarly) {
      GridGeometry at = geometry();
      viewport().scrollTo(at.rows().scrolledTo(0), at.columns().scrolledTo(0));
      jumpTo(current());
    }
    refresh();
  }

  private void refresh() {
    GridGeometry at = geometry();
    fit(getVerticalBar(), at.rows());
    fit(getHorizontalBar(), at.columns());
    redraw();
  }

  private static void fit(ScrollBar bar, GridAxis axis) {
    int thumb = axis.count() - axis.lastFirst();
    bar.setValues(axis.first(), 0, axis.count(), thumb, 1, Math.max(1, thumb - 1));
  }

  private void paint(GC gc) {
    RGB theme = getBackground().getRGB();
    RGB paper = theme.getHSB()[2] < 0.5 ? theme : new RGB(255, 255, 255);
    new GridPainter(gc, geometry(), findings, current(), cited, paper)
        .paint(getClientArea(), isFocusControl());
  }

  /** What a screen reader says of the current cell. */
  private String spoken() {
    Cell cell = current();
    return "%s, %s: %s. %d findings"
        .formatted(
            cell.inWords(), cell.header(), findings.grid().text(cell), findings.at(cell).size());
  }
}
