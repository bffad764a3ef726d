package org.ruleproof.ui.workbook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.GridAxis.Band;

/** The keys and the mouse on a grid, as in a spreadsheet. */
final class GridGestures {
  private final GridCanvas canvas;
  private @Nullable Band resized;

  /** Control and a click also asks to follow a reference. */
  GridGestures(GridCanvas canvas, Runnable follow) {
    this.canvas = canvas;
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (resized == null && event.stateMask == (SWT.MOD1 | SWT.BUTTON1)) {
            follow.run();
          }
          resized = null;
        });
  }

  private void press(Event key) {
    GridGeometry at = canvas.geometry();
    int row = canvas.current().row() - 1;
    int column = at.columnIndex(canvas.current());
    boolean far = (key.stateMask & SWT.MOD1) != 0;
    int rows = at.rows().count();
    int columns = at.columns().count();
    Consumer<Cell> go = far ? canvas::jumpTo : canvas::moveTo;
    switch (key.keyCode) {
      case SWT.ARROW_UP -> go.accept(at.cell(far ? 0 : row - 1, column));
      case SWT.ARROW_DOWN -> go.accept(at.cell(far ? rows : row + 1, column));
      case SWT.ARROW_LEFT -> canvas.moveTo(at.cell(row, far ? 0 : column - 1));
      case SWT.ARROW_RIGHT -> canvas.moveTo(at.cell(row, far ? columns : column + 1));
      case SWT.HOME -> go.accept(at.cell(far ? 0 : row, 0));
      case SWT.END -> go.accept(far ? at.cell(rows, column) : at.cell(row, columns));
      case SWT.PAGE_UP, SWT.PAGE_DOWN -> {
        int step = key.keyCode == SWT.PAGE_UP ? -1 : 1;
        int page = step * Math.max(1, at.rows().visible().size() - 2);
        canvas.scrollTo(at.rows().scrolledTo(at.rows().first() + page), at.columns());
        canvas.moveTo(at.cell(row + page, column));
      }
      default -> {
        return;
      }
    }
    // Else the toolkit scrolls, or moves the focus, as well.
    key.doit = false;
  }

  private void click(Event mouse) {
    canvas.setFocus();
    GridGeometry at = canvas.geometry();
    resized = mouse.button == 1 ? at.edgeAt(mouse.x, mouse.y).orElse(null) : null;
    Optional<Band> row = at.rows().at(mouse.y - at.top());
    if (row.isPresent() && mouse.x < at.left()) {
      List<Finding> found = canvas.findings().inRow(at.sheet().name(), row.get().index() + 1);
      canvas.moveTo(
          found.isEmpty()
              ? at.cell(row.get().index(), at.columnIndex(canvas.current()))
              : canvas.findings().cellOf(found.get(0)));
    } else {
      at.cellAt(mouse.x, mouse.y).ifPresent(canvas::moveTo);
    }
  }

  private void move(Event mouse) {
    GridGeometry at = canvas.geometry();
    if (resized != null) {
      canvas.resize(resized.index(), mouse.x - at.left() - resized.start());
    }
    boolean onEdge = resized != null || at.edgeAt(mouse.x, mouse.y).isPresent();
    canvas.setCursor(onEdge ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
  }
}
