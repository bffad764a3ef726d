package org.ruleproof.ui.tryit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ruleproof.ide.trial.TrialRow;

/**
 * The widgets of the rows that are in sight or next to it, and the heights of all that have been.
 */
final class RowPool {
  private static final int USUAL_HEIGHT = 64;
  private static final int MARGIN = 8;
  static final int INDENT = 12;

  /** What some widgets were last laid out for. */
  private record Drawn(RowWidgets widgets, ShownRows.Line line, int width) {}

  private final Composite parent;
  private final RowEvents events;
  private final Consumer<Control> created;
  private final Map<String, Drawn> drawn = new HashMap<>();
  private final Map<String, Integer> heights = new HashMap<>();

  RowPool(Composite parent, RowEvents events, Consumer<Control> created) {
    this.parent = parent;
    this.events = events;
    this.created = created;
  }

  static int left(int depth) {
    return MARGIN + depth * INDENT;
  }

  /** Makes the widgets of a line, or brings them up to date, and gives them their size. */
  RowWidgets widgets(ShownRows.Line line) {
    String key = line.row().key();
    int width =
        Math.max(4 * INDENT, parent.getClientArea().width - left(line.depth()) - 2 * MARGIN);
    Drawn last = drawn.get(key);
    if (last != null && last.line == line && last.width == width) {
      return last.widgets;
    }
    RowWidgets widgets =
        last != null && last.widgets.fits(line.row()) ? last.widgets : create(line.row());
    if (last == null
        || last.widgets != widgets
        || last.line.row() != line.row()
        || last.line.collapsed() != line.collapsed()) {
      widgets.show(line.row(), line.collapsed());
    }
    if (last != null && last.widgets != widgets) {
      if (focused().equals(Optional.of(key))) {
        widgets.setFocus();
      }
      last.widgets.box.dispose();
    }
    widgets.box.setSize(width, widgets.box.computeSize(width, SWT.DEFAULT, true).y);
    widgets.box.layout(true, true);
    heights.put(key, widgets.box.getSize().y);
    drawn.put(key, new Drawn(widgets, line, width));
    return widgets;
  }

  private RowWidgets create(TrialRow row) {
    RowWidgets widgets = RowWidgets.of(parent, row, events);
    created.accept(widgets.box);
    return widgets;
  }

  /** Without making its widgets. */
  int likelyHeight(String key) {
    return heights.getOrDefault(key, USUAL_HEIGHT);
  }

  Optional<Control> control(String key) {
    return Optional.ofNullable(drawn.get(key)).map(each -> each.widgets.box);
  }

  /** The key of the row that has the focus. */
  Optional<String> focused() {
    Control focus = parent.getDisplay().getFocusControl();
    while (focus != null && focus.getParent() != parent) {
      focus = focus.getParent();
    }
    Control box = focus;
    return drawn.values().stream()
        .filter(each -> each.widgets.box == box)
        .map(each -> each.line.row().key())
        .findFirst();
  }

  /** Disposes of the widgets of all other rows. */
  void keep(Set<String> keys) {
    for (String key : List.copyOf(drawn.keySet())) {
      if (!keys.contains(key)) {
        requireNonNull(drawn.remove(key)).widgets.box.dispose();
      }
    }
  }
}
