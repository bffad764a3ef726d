package org.ruleproof.ui.diagrams;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Element;

/** Shows a picture with its legend and its minimap, and pans and zooms it. */
public final class DiagramCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;

  /**
   * Kept free of the picture whatever the legend holds, so that the two do not chase each other.
   */
  private static final int LEGEND_ROOM = 44;

  private static final int LEAST_ROOM = 240;

  private record Shown(Picture picture, Scene scene, Legend legend) {}

  private final ScenePainter painter = new ScenePainter(getDisplay());
  private @Nullable Shown shown;

  /** Null while the picture is fitted to the canvas, until the reader pans or zooms. */
  private @Nullable Viewport chosen;

  DiagramCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> painter.dispose());
    addListener(SWT.Resize, event -> redraw());
  }

  public Optional<Picture> picture() {
    return Optional.ofNullable(shown).map(Shown::picture);
  }

  /** Where the middle of a node, or of an edge's text, is on the canvas. */
  public Point locate(Element element) {
    Rectangle2D box = viewport().onCanvas(picture().orElseThrow().layout().face(element));
    return new Point((int) box.getCenterX(), (int) box.getCenterY());
  }

  /** How large the picture is drawn: 1 is its own size. */
  public double zoom() {
    return viewport().zoom();
  }

  /** Whether the theme has made the view dark. */
  public boolean isDark() {
    return getParent().getBackground().getRGB().getHSB()[2] < 0.5;
  }

  Room room() {
    return new Room(
        Math.max(LEAST_ROOM, getSize().x), Math.max(LEAST_ROOM, getSize().y - LEGEND_ROOM), true);
  }

  void clear() {
    shown = null;
    chosen = null;
    redraw();
  }

  /** Another part or diagram is fitted; an edit of the same one keeps the viewport. */
  void show(Picture next, Scene scene) {
    Picture last = picture().orElse(null);
    shown = new Shown(next, scene, Legend.of(next.graph()));
    boolean isOther = last == null || !whereabouts(last).equals(whereabouts(next));
    if (isOther) {
      chosen = null;
      setToolTipText(null);
    }
    if (last == null || isOther || !next.emphasis().selected().equals(last.emphasis().selected())) {
      next.selectedNode().or(next::subject).ifPresent(node -> reveal(next.layout().face(node)));
    }
    redraw();
  }

  /** All of it, however small that makes it. */
  void fit() {
    if (shown != null) {
      move(Viewport.fitting(shown.scene, area().width, area().height, Viewport.SMALLEST));
    }
  }

  void zoom(double factor) {
    zoom(factor, area().width / 2, area().height / 2);
  }

  void zoom(double factor, int x, int y) {
    move(viewport().zoomed(factor, x, y));
  }

  void pan(double right, double down) {
    move(viewport().panned(right, down));
  }

  /** Goes to the place that a point of the minimap stands for, and tells whether it was one. */
  boolean panByMinimap(int x, int y) {
    Optional<Point2D> target = minimap().flatMap(map -> map.pointAt(x, y));
    Point2D middle = viewport().inScene(area().width / 2.0, area().height / 2.0);
    target.ifPresent(
        to -> pan(zoom() * (middle.getX() - to.getX()), zoom() * (middle.getY() - to.getY())));
    return target.isPresent();
  }

  Optional<Element> elementAt(int x, int y) {
    return picture()
        .filter(any -> area().contains(x, y))
        .flatMap(each -> each.elementAt(viewport().inScene(x, y)));
  }

  private static List<?> whereabouts(Picture picture) {
    return List.of(
        picture.graph().getId(), picture.graph().getHeading(), picture.request().scope().inside());
  }

  private void reveal(Rectangle2D box) {
    Viewport moved = viewport().revealing(box, area().width, area().height);
    if (!moved.equals(viewport())) {
      move(moved);
    }
  }

  private void move(Viewport to) {
    chosen = shown == null ? null : to.confined(shown.scene, area().width, area().height);
    redraw();
  }

  private Viewport viewport() {
    if (shown == null) {
      return new Viewport(1, 0, 0);
    }
    Rectangle area = area();
    return chosen == null
        ? Viewport.fitting(shown.scene, area.width, area.height, Viewport.LEGIBLE)
        : chosen.confined(shown.scene, area.width, area.height);
  }

  /** What the legend leaves for the picture. */
  private Rectangle area() {
    int legend = shown == null ? 0 : (int) shown.legend.scene(getSize().x).height();
    return new Rectangle(0, 0, getSize().x, Math.max(1, getSize().y - legend));
  }

  private Optional<Minimap> minimap() {
    return picture().flatMap(each -> Minimap.of(each, viewport(), area()));
  }

  private void paint(GC gc) {
    Shown current = shown;
    boolean isDark = isDark();
    gc.setBackground(ScenePainter.colour(Palette.PAPER, isDark));
    gc.fillRectangle(getClientArea());
    if (current != null) {
      Rectangle area = area();
      painter.paint(current.scene, viewport(), isDark, gc);
      gc.setBackground(ScenePainter.colour(Palette.PAPER, isDark));
      gc.fillRectangle(0, area.height, area.width, getSize().y);
      painter.paint(current.legend.scene(area.width), new Viewport(1, 0, area.height), isDark, gc);
      minimap().ifPresent(map -> map.paint(viewport(), area, isDark, gc));
    }
  }
}
