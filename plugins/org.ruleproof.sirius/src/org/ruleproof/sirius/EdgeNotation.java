package org.ruleproof.sirius;

import static org.ruleproof.sirius.ByName.all;
import static org.ruleproof.sirius.ByName.one;
import static org.ruleproof.sirius.ByName.set;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.atlas.Stencil;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Node;

/** The line of one edge in GMF's notation model. */
record EdgeNotation(Edge edge, EObject view) {
  /** GMF takes each point of a line relative to the anchors of both its ends. */
  void route(List<Point2D> route, Rectangle2D source, Rectangle2D target) {
    Point2D from = anchor("source", edge.getFrom(), route.get(0), source);
    Point2D to = anchor("target", edge.getTo(), route.get(route.size() - 1), target);
    StringJoiner points = new StringJoiner("$");
    for (Point2D point : route) {
      points.add(
          DoubleStream.of(
                  point.getX() - from.getX(),
                  point.getY() - from.getY(),
                  point.getX() - to.getX(),
                  point.getY() - to.getY())
              .mapToObj(Math::round)
              .toList()
              .toString());
    }
    EObject bends = one(view, "bendpoints");
    EAttribute attribute = (EAttribute) bends.eClass().getEStructuralFeature("points");
    bends.eSet(
        attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), points.toString()));
  }

  void placeText(List<Point2D> route, Rectangle2D text) {
    Point2D offset = fromMiddle(route, besideLine(text));
    EObject place = one(all(view, "children").get(0), "layoutConstraint");
    set(place, "x", (int) Math.round(offset.getX()));
    set(place, "y", (int) Math.round(offset.getY()));
  }

  /**
   * Anchors one end of a line. Sirius ends lines on the box around a node, which a shape that is no
   * box touches only in the middle of each side: there the anchor is the nearest of those.
   */
  private Point2D anchor(String end, Node node, Point2D near, Rectangle2D box) {
    double x = Math.max(0, Math.min(1, (near.getX() - box.getX()) / box.getWidth()));
    double y = Math.max(0, Math.min(1, (near.getY() - box.getY()) / box.getHeight()));
    if (EnumSet.of(Stencil.ELLIPSE, Stencil.LOZENGE, Stencil.TRIANGLE).contains(Stencil.of(node))) {
      boolean isAtTheSide = Math.abs(x - 0.5) >= Math.abs(y - 0.5);
      x = isAtTheSide ? Math.rint(x) : 0.5;
      y = isAtTheSide ? 0.5 : Math.rint(y);
    }
    EObject anchor =
        EcoreUtil.create((EClass) view.eClass().getEPackage().getEClassifier("IdentityAnchor"));
    set(anchor, "id", "(" + x + "," + y + ")");
    set(view, end + "Anchor", anchor);
    return new Point2D.Double(box.getX() + x * box.getWidth(), box.getY() + y * box.getHeight());
  }

  /**
   * Sirius does not break a line for its text, so the text goes above it, or in a tree beside it.
   */
  private Point2D besideLine(Rectangle2D text) {
    return edge.getKind() == EdgeKind.CHILD
        ? new Point2D.Double(text.getMaxX() + 6, text.getCenterY())
        : new Point2D.Double(
            text.getCenterX(),
            text.getCenterY()
                - (edge.getFrom() == edge.getTo() ? 0 : LabelLayout.height(edge) / 2 + 3));
  }

  /** A point as GMF places an edge's text: from the middle of the line, along it and across it. */
  private static Point2D fromMiddle(List<Point2D> route, Point2D point) {
    double ahead =
        IntStream.range(1, route.size())
                .mapToDouble(i -> route.get(i - 1).distance(route.get(i)))
                .sum()
            / 2;
    int segment = 1;
    while (segment < route.size() - 1
        && route.get(segment - 1).distance(route.get(segment)) < ahead) {
      ahead -= route.get(segment - 1).distance(route.get(segment));
      segment++;
    }
    Point2D start = route.get(segment - 1);
    Point2D end = route.get(segment);
    AffineTransform frame = AffineTransform.getTranslateInstance(-ahead, 0);
    frame.rotate(end.getX() - start.getX(), start.getY() - end.getY());
    frame.translate(-start.getX(), -start.getY());
    return frame.transform(point, null);
  }
}
