package org.ruleproof.ui.tryit;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;
import org.ruleproof.ide.trial.TrialRow;

/**
 * Scrolls through rows, of which only those in sight have widgets. It keeps its place by one row,
 * so that nothing jumps when others come, go or grow.
 */
final class RowList {
  /** How many rows beyond those in sight may be made, so that Tab finds the next control. */
  private static final int MOST_AHEAD = 12;

  private static final int STEP = 24;

  private final Composite list;
  private final ScrollBar bar;
  private final ShownRows lines = new ShownRows();
  private final RowPool pool;

  /** The row at this index starts so far below the top. */
  private int anchor;

  private int offset;
  private int scrolled;

  RowList(Composite parent, RowEvents events) {
    list = new Canvas(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(list);
    pool = new RowPool(list, events, this::listenTo);
    bar = list.getVerticalBar();
    bar.addListener(SWT.Selection, event -> scrollBy(bar.getSelection() - scrolled));
    list.addListener(SWT.Resize, event -> layOut());
    list.addListener(SWT.Paint, event -> paintGuides(event.gc));
  }

  private void listenTo(Control control) {
    Listener follow = event -> list.getDisplay().asyncExec(this::revealFocus);
    control.addListener(SWT.Traverse, follow);
    if (control instanceof Combo) {
      // The wheel would change its answer in passing.
      control.addListener(
          SWT.MouseVerticalWheel,
          event -> {
            event.doit = false;
            list.getDisplay().asyncExec(() -> scrollBy(-event.count * STEP));
          });
    } else if (control instanceof Composite composite) {
      Arrays.stream(composite.getChildren()).forEach(this::listenTo);
    } else {
      control.addListener(SWT.KeyDown, follow);
    }
  }

  void clear() {
    lines.clear();
    anchor = 0;
    offset = 0;
    layOut();
  }

  void show(List<TrialRow> rows) {
    change(() -> lines.set(rows));
  }

  void toggle(String key) {
    change(() -> lines.toggle(key));
  }

  /** Lays the rows out again, after one has changed its own widgets. */
  void resized() {
    change(() -> lines.expose(""));
    revealFocus();
  }

  /** The row that has the focus stays where it is, if it is in sight; else the top one. */
  private void change(Runnable change) {
    List<String> before = lines.keys();
    String focused = pool.focused().orElse("");
    int had = lines.indexOf(focused);
    int y = pool.control(focused).map(box -> box.getLocation().y).orElse(-1);
    if (had >= 0 && y >= 0 && y < height() && lines.get(had).row().kind() != TrialRow.Kind.ADD) {
      anchor = had;
      offset = y;
    }
    change.run();
    anchor = after(before, anchor);
    if (had >= 0 && lines.indexOf(focused) < 0) {
      focusFrom(after(before, had));
    }
    layOut();
  }

  /** The index that a row has now; if it has gone, that of the row which has its place. */
  private int after(List<String> before, int index) {
    for (int earlier = Math.min(index, before.size() - 1); earlier >= 0; earlier--) {
      int now = lines.indexOf(before.get(earlier));
      if (now >= 0) {
        return Math.min(earlier == index ? now : now + 1, lines.size() - 1);
      }
    }
    return 0;
  }

  /** Brings a row into sight, and gives the focus to the first control that it has or holds. */
  void goTo(String key) {
    change(() -> lines.expose(key));
    int index = lines.indexOf(key);
    if (index >= 0) {
      Rectangle bounds = pool.control(key).map(Control::getBounds).orElse(null);
      if (bounds == null || bounds.y < 0 || bounds.y + bounds.height > height()) {
        anchor = index;
        offset = 2 * STEP;
        layOut();
      }
      TrialRow row = lines.get(index).row();
      if (takesFocus(index)) {
        focusFrom(row.rows().isEmpty() ? index : index + 1);
        layOut();
        revealFocus();
      }
    }
  }

  void setFocus() {
    if (!focusFrom(offset < 0 ? anchor + 1 : anchor)) {
      list.setFocus();
    }
  }

  private boolean focusFrom(int first) {
    return IntStream.range(first, Math.min(lines.size(), first + MOST_AHEAD))
        .anyMatch(index -> takesFocus(index) && pool.widgets(lines.get(index)).setFocus());
  }

  private void revealFocus() {
    Control box = list.isDisposed() ? null : pool.focused().flatMap(pool::control).orElse(null);
    if (box != null) {
      Control focus = box.getSize().y <= height() ? box : list.getDisplay().getFocusControl();
      Rectangle bounds = list.getDisplay().map(focus.getParent(), list, focus.getBounds());
      int by = Math.min(bounds.y, Math.max(0, bounds.y + bounds.height - height()));
      if (by != 0) {
        anchor = Math.max(0, lines.indexOf(pool.focused().orElseThrow()));
        offset = box.getLocation().y - by;
        layOut();
      }
    }
  }

  /** A long way is gone by the likely heights, so that the rows on it need no widgets. */
  private void scrollBy(int pixels) {
    if (!list.isDisposed() && pixels != 0) {
      offset -= pixels;
      if (Math.abs(pixels) > height()) {
        anchorAtTop(index -> pool.likelyHeight(lines.key(index)));
      }
      layOut();
    }
  }

  private void anchorAtTop(IntUnaryOperator heights) {
    while (offset > 0 && anchor > 0) {
      offset -= heights.applyAsInt(--anchor);
    }
    offset = Math.min(offset, 0);
    while (anchor < lines.size() - 1 && offset + heights.applyAsInt(anchor) <= 0) {
      offset += heights.applyAsInt(anchor++);
    }
  }

  private void layOut() {
    anchor = Math.max(0, anchor);
    anchorAtTop(this::heightOf);
    int end = anchor;
    int bottom = offset;
    while (end < lines.size() && bottom < height()) {
      bottom += heightOf(end++);
    }
    if (bottom < height()) {
      offset += height() - bottom;
      anchorAtTop(this::heightOf);
    }
    place(ahead(anchor - 1, -1), ahead(end, 1));
    scrolled = likelyHeight(anchor) - offset;
    bar.setValues(
        scrolled,
        0,
        Math.max(1, likelyHeight(lines.size())),
        Math.max(1, height()),
        STEP,
        Math.max(1, height() - STEP));
    list.redraw();
  }

  /** From an index on, the first row that takes the focus. */
  private int ahead(int first, int step) {
    int index = first;
    while (index > 0
        && index < lines.size()
        && !takesFocus(index)
        && Math.abs(index - first) < MOST_AHEAD) {
      index += step;
    }
    return Math.min(Math.max(0, index), lines.size() - 1);
  }

  /** The row that has the focus keeps its widgets, however far away it is. */
  private void place(int first, int last) {
    SortedMap<Integer, Control> placed = new TreeMap<>();
    int y = offset - IntStream.range(Math.max(0, first), anchor).map(this::heightOf).sum();
    for (int index = Math.max(0, first); index <= last; index++) {
      placed.put(index, moved(index, y));
      y += heightOf(index);
    }
    int focused = pool.focused().map(lines::indexOf).orElse(-1);
    if (focused >= 0 && !placed.containsKey(focused)) {
      placed.put(focused, moved(focused, -heightOf(focused) - STEP));
    }
    pool.keep(placed.keySet().stream().map(lines::key).collect(Collectors.toSet()));
    list.setTabList(placed.values().toArray(Control[]::new));
  }

  private Control moved(int index, int y) {
    Control box = pool.widgets(lines.get(index)).box;
    box.setLocation(RowPool.left(lines.get(index).depth()), y);
    return box;
  }

  /** A line beside the rows of each section. */
  private void paintGuides(GC gc) {
    gc.setBackground(TrialLooks.band(list));
    int y = offset;
    for (int index = anchor; index < lines.size() && y < height(); index++) {
      int height = pool.likelyHeight(lines.key(index));
      for (int depth = 0; depth < lines.get(index).depth(); depth++) {
        gc.fillRectangle(RowPool.left(depth), y, 2, height);
      }
      y += height;
    }
  }

  private boolean takesFocus(int index) {
    TrialRow.Kind kind = lines.get(index).row().kind();
    return kind != TrialRow.Kind.NOTE && kind != TrialRow.Kind.RESULT;
  }

  private int heightOf(int index) {
    return pool.widgets(lines.get(index)).box.getSize().y;
  }

  /** Of the first so many rows. */
  private int likelyHeight(int count) {
    return IntStream.range(0, Math.min(count, lines.size()))
        .map(index -> pool.likelyHeight(lines.key(index)))
        .sum();
  }

  private int height() {
    return list.getClientArea().height;
  }
}
