package org.ruleproof.diagrams.atlas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;

/** Routes an edge with no regard for the others, where a whole layout would move too much. */
final class PlainRoutes {
  private static final double LANE = 16;

  private PlainRoutes() {}

  /** In a flow it runs to the left of the column, and elsewhere between the sides that face. */
  static List<Point2D> between(Rectangle2D from, Rectangle2D to, Graph graph) {
    if (graph.getKind() == GraphKind.FLOW || from.equals(to)) {
      double lane = Math.min(from.getX(), to.getX()) - LANE;
      double start = from.getY() + LANE;
      double end = to.getY() + LANE / 2;
      return List.of(
          new Point2D.Double(from.getX(), start),
          new Point2D.Double(lane, start),
          new Point2D.Double(lane, end),
          new Point2D.Double(to.getX(), end));
    }
    boolean areSideBySide = to.getX() > from.getMaxX() || from.getX() > to.getMaxX();
    boolean areStacked = to.getY() > from.getMaxY() || from.getY() > to.getMaxY();
    return (graph.isDownward() ? areStacked : !areSideBySide)
        ? List.of(topOrBottom(from, to), topOrBottom(to, from))
        : List.of(leftOrRight(from, to), leftOrRight(to, from));
  }

  private static Point2D topOrBottom(Rectangle2D box, Rectangle2D other) {
    return new Point2D.Double(
        box.getCenterX(), other.getY() > box.getY() ? box.getMaxY() : box.getY());
  }

  private static Point2D leftOrRight(Rectangle2D box, Rectangle2D other) {
    return new Point2D.Double(
        other.getX() > box.getX() ? box.getMaxX() : box.getX(), box.getCenterY());
  }
}
