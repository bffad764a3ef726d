package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Plane geometry that the JDK leaves to its callers. */
final class Shapes {
  private static final double BEND_RADIUS = 14;

  private Shapes() {}

  /** The line through points given as x, y, x, y and so on. */
  static Path2D polyline(double... coordinates) {
    Path2D path = new Path2D.Double();
    path.moveTo(coordinates[0], coordinates[1]);
    for (int i = 2; i < coordinates.length; i += 2) {
      path.lineTo(coordinates[i], coordinates[i + 1]);
    }
    return path;
  }

  static Shape polygon(double... coordinates) {
    Path2D path = polyline(coordinates);
    path.closePath();
    return path;
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /**
   * The slice of a circle between the ways from its centre to two points, and never a mere line.
   */
  static Shape sector(Point2D centre, Point2D one, Point2D other, double radius) {
    double start =
        Math.toDegrees(Math.atan2(centre.getY() - one.getY(), one.getX() - centre.getX()));
    double end =
        Math.toDegrees(Math.atan2(centre.getY() - other.getY(), other.getX() - centre.getX()));
    double extent = Math.IEEEremainder(end - start, 360);
    double wider = Math.copySign(Math.max(0, 30 - Math.abs(extent)), extent);
    Arc2D arc = new Arc2D.Double();
    arc.setArcByCenter(
        centre.getX(), centre.getY(), radius, start - wider / 2, extent + wider, Arc2D.PIE);
    return arc;
  }

  /** The line through points, with its corners rounded. */
  static Shape curve(List<Point2D> points) {
    Path2D path = polyline(points.get(0).getX(), points.get(0).getY());
    for (int i = 1; i < points.size() - 1; i++) {
      Point2D corner = points.get(i);
      Point2D enter = nearCorner(corner, points.get(i - 1));
      Point2D leave = nearCorner(corner, points.get(i + 1));
      path.lineTo(enter.getX(), enter.getY());
      path.quadTo(corner.getX(), corner.getY(), leave.getX(), leave.getY());
    }
    Point2D last = points.get(points.size() - 1);
    path.lineTo(last.getX(), last.getY());
    return path;
  }

  /** Where the way from a point to the middle of a convex shape enters it. */
  static Point2D entry(Shape shape, Point2D outside) {
    Rectangle2D box = shape.getBounds2D();
    Point2D in = new Point2D.Double(box.getCenterX(), box.getCenterY());
    Point2D out = outside;
    while (in.distance(out) > 0.3) {
      Point2D middle = between(in, out, 0.5);
      if (shape.contains(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return out;
  }

  private static Point2D nearCorner(Point2D corner, Point2D next) {
    return between(corner, next, Math.min(0.4, BEND_RADIUS / corner.distance(next)));
  }

  private static Point2D between(Point2D a, Point2D b, double share) {
    return new Point2D.Double(
        a.getX() + share * (b.getX() - a.getX()), a.getY() + share * (b.getY() - a.getY()));
  }
}
