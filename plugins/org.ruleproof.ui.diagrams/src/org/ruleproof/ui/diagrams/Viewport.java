package org.ruleproof.ui.diagrams;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.ruleproof.diagrams.drawing.Scene;

/** How a scene lies on the canvas: it is scaled by {@code zoom}, with its origin at x and y. */
record Viewport(double zoom, double x, double y) {
  private static final double SMALLEST = 0.05;
  private static final double LARGEST = 6;

  /** A small diagram is enlarged this much at most to fill the canvas. */
  private static final double LARGEST_FIT = 1.4;

  /** The whole scene, in the middle of an area. */
  static Viewport fitting(Scene scene, double width, double height) {
    double fit = Math.min(width / Math.max(1, scene.width()), height / Math.max(1, scene.height()));
    double zoom = Math.max(SMALLEST, Math.min(LARGEST_FIT, fit));
    return new Viewport(
        zoom, (width - zoom * scene.width()) / 2, (height - zoom * scene.height()) / 2);
  }

  Viewport panned(double right, double down) {
    return new Viewport(zoom, x + right, y + down);
  }

  /** Zooms so that what is under a point of the canvas stays there. */
  Viewport zoomed(double factor, double aboutX, double aboutY) {
    double changed = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    double ratio = changed / zoom;
    return new Viewport(changed, aboutX - ratio * (aboutX - x), aboutY - ratio * (aboutY - y));
  }

  Point2D inScene(double canvasX, double canvasY) {
    return new Point2D.Double((canvasX - x) / zoom, (canvasY - y) / zoom);
  }

  Point2D middleOnCanvas(Rectangle2D box) {
    return new Point2D.Double(x + zoom * box.getCenterX(), y + zoom * box.getCenterY());
  }
}
