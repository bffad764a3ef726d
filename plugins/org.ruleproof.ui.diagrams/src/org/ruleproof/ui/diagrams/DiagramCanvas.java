package org.ruleproof.ui.diagrams;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

/** Shows a picture, pans and zooms it, and says which element the mouse is on. */
public final class DiagramCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;

  private static final int PAN_STEP = 40;
  private static final int DRAG_THRESHOLD = 4;

  /** Below this zoom no text can be made out, so a selection is shown at its full size. */
  private static final double LEGIBLE = 0.35;

  /** Told of a click that was no drag. The element is null on bare paper. */
  interface Clicks {
    void clicked(@Nullable Element element, boolean twice);
  }

  private final ScenePainter painter = new ScenePainter(getDisplay());
  private @Nullable Picture picture;

  /** Null while the picture is fitted to the canvas, until the reader pans or zooms. */
  private @Nullable Viewport chosen;

  private @Nullable Point grabbed;
  private boolean dragged;

  DiagramCanvas(Composite parent, Clicks clicks) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> painter.dispose());
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, event -> release(event, clicks));
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.x, event.y));
    addListener(SWT.MouseHorizontalWheel, event -> pan(Integer.signum(event.count) * PAN_STEP, 0));
    addListener(SWT.MouseHover, this::explain);
    addListener(SWT.KeyDown, this::press);
  }

  public Optional<Picture> picture() {
    return Optional.ofNullable(picture);
  }

  /** Where the middle of a node, or of an edge's text, is on the canvas. */
  public Point locate(Element element) {
    Point2D middle = viewport().middleOnCanvas(picture().orElseThrow().layout().box(element));
    return new Point((int) middle.getX(), (int) middle.getY());
  }

  /** Another diagram or neighbourhood is fitted; an edit of the same one keeps the viewport. */
  void show(@Nullable Picture next) {
    Picture last = picture;
    picture = next;
    if (next == null
        || last == null
        || !next.scene().title().equals(last.scene().title())
        || (next.partial() && next.layout() != last.layout())) {
      chosen = null;
    }
    if (next != null
        && (last == null || !next.emphasis().selected().equals(last.emphasis().selected()))) {
      next.selectedNode().ifPresent(this::reveal);
    }
    redraw();
  }

  void fit() {
    chosen = null;
    redraw();
  }

  void zoom(double factor) {
    zoom(factor, getSize().x / 2, getSize().y / 2);
  }

  private void zoom(double factor, int x, int y) {
    chosen = viewport().zoomed(factor, x, y);
    redraw();
  }

  Optional<Element> elementAt(int x, int y) {
    return picture().flatMap(shown -> shown.elementAt(viewport().inScene(x, y)));
  }

  private Viewport viewport() {
    if (chosen != null) {
      return chosen;
    }
    return picture == null
        ? new Viewport(1, 0, 0)
        : Viewport.fitting(picture.scene(), getSize().x, getSize().y);
  }

  private void reveal(Node node) {
    Point at = locate(node);
    if (viewport().zoom() < LEGIBLE) {
      zoom(1 / viewport().zoom(), at.x, at.y);
    }
    if (!getClientArea().contains(at)) {
      pan(getSize().x / 2 - at.x, getSize().y / 2 - at.y);
    }
  }

  private void pan(int right, int down) {
    chosen = viewport().panned(right, down);
    redraw();
  }

  private void paint(GC gc) {
    gc.setBackground(ScenePainter.colour(Palette.PAPER));
    gc.fillRectangle(getClientArea());
    picture().ifPresent(shown -> painter.paint(shown.scene(), viewport(), gc));
  }

  private void grab(Event event) {
    setFocus();
    grabbed = event.button == 1 ? new Point(event.x, event.y) : null;
    dragged = false;
  }

  private void drag(Event event) {
    Point from = grabbed;
    if (from != null
        && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > DRAG_THRESHOLD)) {
      dragged = true;
      grabbed = new Point(event.x, event.y);
      pan(event.x - from.x, event.y - from.y);
    }
  }

  private void release(Event event, Clicks clicks) {
    if (grabbed != null && !dragged) {
      clicks.clicked(elementAt(event.x, event.y).orElse(null), event.count == 2);
    }
    grabbed = null;
  }

  /** SWT takes a single ampersand for a mnemonic. */
  private void explain(Event event) {
    setToolTipText(
        elementAt(event.x, event.y)
            .map(element -> element.getTooltip().replace("&", "&&"))
            .orElse(null));
  }

  private void press(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      case SWT.ARROW_LEFT -> pan(PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> pan(-PAN_STEP, 0);
      case SWT.ARROW_UP -> pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
      default -> {}
    }
  }
}
