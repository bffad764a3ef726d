package org.ruleproof.ui.workbook;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.ui.hover.HoverControl;
import org.ruleproof.ui.hover.RichText;

/** Shows a hover under the cell that is pointed at, if that has findings or is cut short. */
final class CellHover {
  private final GridCanvas canvas;
  private final Function<Cell, RichText> text;
  private final Runnable closed;
  private @Nullable HoverControl shown;
  private Rectangle subject = new Rectangle(0, 0, 0, 0);
  private Rectangle bounds = subject;

  /** While it shows, the causes that are marked are its own; {@code closed} restores the others. */
  CellHover(GridCanvas canvas, Function<Cell, RichText> text, Runnable closed) {
    this.canvas = canvas;
    this.text = text;
    this.closed = closed;
    canvas.addListener(SWT.MouseHover, this::open);
    for (int type : List.of(SWT.KeyDown, SWT.MouseDown, SWT.MouseWheel)) {
      canvas.addListener(type, event -> close());
    }
  }

  void close() {
    if (shown != null) {
      shown.dispose();
    }
  }

  private void open(Event mouse) {
    GridGeometry at = canvas.geometry();
    Cell cell = at.cellAt(mouse.x, mouse.y).orElse(null);
    // The pane tells of the current cell.
    if (shown != null || cell == null || cell.equals(canvas.current())) {
      return;
    }
    Rectangle box = at.bounds(cell).orElseThrow().intersection(canvas.getClientArea());
    if (canvas.findings().at(cell).isEmpty() && fits(at.sheet(), cell, box)) {
      return;
    }
    HoverControl hover = new HoverControl(canvas.getShell(), false);
    hover.setInput(text.apply(cell));
    subject = canvas.getDisplay().map(canvas, null, box);
    bounds = beside(subject, hover.computeSizeHint());
    hover.setSize(bounds.width, bounds.height);
    hover.setLocation(new Point(bounds.x, bounds.y));
    hover.addDisposeListener(event -> forget());
    hover.setVisible(true);
    shown = hover;
    if (!canvas.findings().at(cell).isEmpty()) {
      canvas.cite(canvas.findings().citedBy(cell));
    }
    followPointer(hover);
  }

  /** The pointer may leave by any window, so no one widget's events would tell. */
  private void followPointer(HoverControl hover) {
    if (canvas.isDisposed() || shown != hover) {
      hover.dispose();
      return;
    }
    Point pointer = canvas.getDisplay().getCursorLocation();
    if (canvas.isVisible() && (subject.contains(pointer) || bounds.contains(pointer))) {
      canvas.getDisplay().timerExec(80, () -> followPointer(hover));
    } else {
      close();
    }
  }

  private void forget() {
    shown = null;
    if (!canvas.isDisposed()) {
      closed.run();
    }
  }

  private Rectangle beside(Rectangle cell, Point size) {
    Rectangle screen = canvas.getMonitor().getClientArea();
    int x = Math.max(screen.x, Math.min(cell.x, screen.x + screen.width - size.x));
    int below = cell.y + cell.height;
    int y =
        below + size.y <= screen.y + screen.height ? below : Math.max(screen.y, cell.y - size.y);
    return new Rectangle(x, y, size.x, size.y);
  }

  private boolean fits(SheetGrid sheet, Cell cell, Rectangle box) {
    GC gc = new GC(canvas);
    try {
      gc.setFont(GridPainter.bold());
      String excerpt = sheet.excerpt(cell.row(), cell.column());
      return gc.stringExtent(excerpt).x <= box.width - 2 * SheetViewport.PADDING;
    } finally {
      gc.dispose();
    }
  }
}
