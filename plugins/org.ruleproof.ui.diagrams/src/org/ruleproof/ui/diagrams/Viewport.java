package org.ruleproof.ui.diagrams;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.ruleproof.diagrams.drawing.Scene;

/** How a scene lies on the canvas: it is scaled by {@code zoom}, with its origin at x and y. */
record Viewport(double zoom, double x, double y) {
  static final double SMALLEST = 0.05;

  /** Text is hard to read below this zoom, so a picture opens no smaller, and is panned instead. */
  static final double LEGIBLE = 0.8;

  private static final double LARGEST = 6;

  /** A small diagram is enlarged this much at most to fill the canvas. */
  private static final double LARGEST_FIT = 1.25;

  /**
   * The scene in the middle of an area, at no less than some zoom; what overflows starts at its top
   * left.
   */
  static Viewport fitting(Scene scene, double width, double height, double least) {
    double fit = Math.min(width / Math.max(1, scene.width()), height / Math.max(1, scene.height()));
    // What must be panned anyway may as well be read at its full size.
    double zoom =
        fit >= least
            ? Math.min(LARGEST_FIT, fit)
            : Math.max(least, Math.min(1, width / scene.width()));
    return new Viewport(
        zoom,
        Math.max(0, (width - zoom * scene.width()) / 2),
        Math.max(0, (height - zoom * scene.height()) / 2));
  }

  Viewport panned(double right, double down) {
    return new Viewport(zoom, x + right, y + down);
  }

  /** Pans as little as it takes to bring a box of the scene into an area. */
  Viewport revealing(Rectangle2D box, double width, double height) {
    Rectangle2D at = onCanvas(box);
    return panned(
        shift(at.getMinX(), at.getMaxX(), width), shift(at.getMinY(), at.getMaxY(), height));
  }

  /** Zooms so that what is under a point of the canvas stays there. */
  Viewport zoomed(double factor, double aboutX, double aboutY) {
    double changed = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    double ratio = changed / zoom;
    return new Viewport(changed, aboutX - ratio * (aboutX - x), aboutY - ratio * (aboutY - y));
  }

  /** The nearest that leaves no more bare paper in an area than the scene's size calls for. */
  Viewport confined(Scene scene, double width, double height) {
    return new Viewport(
        zoom, between(x, width - zoom * scene.width()), between(y, height - zoom * scene.height()));
  }

  Point2D inScene(double canvasX, double canvasY) {
    return new Point2D.Double((canvasX - x) / zoom, (canvasY - y) / zoom);
  }

  Rectangle2D onCanvas(Rectangle2D box) {
    return new Rectangle2D.Double(
        x + zoom * box.getX(),
        y + zoom * box.getY(),
        zoom * box.getWidth(),
        zoom * box.getHeight());
  }

  private static double between(double origin, double slack) {
    return Math.max(Math.min(0, slack), Math.min(Math.max(0, slack), origin));
  }

  private static double shift(double start, double end, double length) {
    int margin = 10;
    return start < 0 ? margin - start : end > length ? Math.max(-start, length - margin - end) : 0;
  }
}
