package org.ruleproof.ui.diagrams;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** What the mouse does on the canvas. */
final class MouseGestures {
  private static final int DRAG_THRESHOLD = 4;
  private static final int WHEEL_STEP = 16;

  private final DiagramCanvas canvas;
  private final DiagramNavigation navigation;
  private @Nullable Point grabbed;
  private boolean dragged;
  private boolean onMinimap;

  MouseGestures(DiagramCanvas canvas, DiagramNavigation navigation) {
    this.canvas = canvas;
    this.navigation = navigation;
  }

  void install() {
    canvas.addListener(SWT.MouseDown, this::grab);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseVerticalWheel, this::turn);
    canvas.addListener(SWT.MouseHorizontalWheel, event -> canvas.pan(event.count * WHEEL_STEP, 0));
    canvas.addListener(SWT.MouseHover, this::explain);
  }

  private void grab(Event event) {
    canvas.setFocus();
    grabbed = event.button == 1 ? new Point(event.x, event.y) : null;
    onMinimap = event.button == 1 && canvas.panByMinimap(event.x, event.y);
    dragged = onMinimap;
  }

  private void drag(Event event) {
    Point from = grabbed;
    if (from != null && onMinimap) {
      canvas.panByMinimap(event.x, event.y);
    } else if (from != null
        && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > DRAG_THRESHOLD)) {
      dragged = true;
      grabbed = new Point(event.x, event.y);
      canvas.pan(event.x - from.x, event.y - from.y);
    }
  }

  private void release(Event event) {
    if (grabbed != null && !dragged) {
      boolean twice = event.count == 2;
      canvas
          .elementAt(event.x, event.y)
          .ifPresentOrElse(
              twice ? navigation::enter : navigation::click,
              twice ? navigation::out : navigation::deselect);
    }
    grabbed = null;
  }

  private void turn(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      canvas.zoom(
          event.count > 0 ? DiagramCanvas.ZOOM_STEP : 1 / DiagramCanvas.ZOOM_STEP,
          event.x,
          event.y);
    } else {
      canvas.pan(0, event.count * WHEEL_STEP);
    }
  }

  /** SWT takes a single ampersand for a mnemonic. */
  private void explain(Event event) {
    canvas.setToolTipText(
        canvas
            .elementAt(event.x, event.y)
            .map(element -> element.getTooltip().replace("&", "&&"))
            .orElse(null));
  }
}
