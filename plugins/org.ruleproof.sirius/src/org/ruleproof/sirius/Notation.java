package org.ruleproof.sirius;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

/**
 * Where the figures of one Sirius diagram are. That is kept in GMF's notation model, which is EMF
 * and so can be read and changed by name. Changes must be made within a command of the session.
 */
final class Notation {
  private static final int NOTE_ROOM = 60;

  private final Map<Element, EObject> views = new HashMap<>();
  private final List<EObject> notes = new ArrayList<>();

  Notation(EObject diagram) {
    for (EObject annotation : all(diagram, "ownedAnnotationEntries")) {
      if ("GMF_DIAGRAMS".equals(get(annotation, "source"))) {
        EObject page = one(annotation, "data");
        all(page, "children").forEach(this::add);
        all(page, "edges").forEach(this::add);
      }
    }
  }

  /** Puts everything where a layout has it. */
  void arrange(Layout layout) {
    int top = notes.isEmpty() ? 0 : NOTE_ROOM;
    notes.forEach(note -> move(note, 20, 10));
    views.forEach(
        (element, view) -> {
          if (element instanceof Edge edge) {
            route(edge, view, layout);
          } else {
            Rectangle2D box = layout.box(element);
            move(view, box.getX(), box.getY() + top);
            resize(view, box.getWidth(), box.getHeight());
          }
        });
  }

  /** Gives the nodes that Sirius has just added the room that their text needs. */
  void fit(Set<String> added) {
    views.forEach(
        (element, view) -> {
          if (element instanceof Node node && added.contains(node.getId())) {
            resize(view, Captions.room(node).width(), Captions.room(node).height());
          }
        });
  }

  private void add(EObject view) {
    if (get(view, "element") instanceof EObject figure
        && figure.eClass().getEStructuralFeature("target") != null) {
      if (get(figure, "target") instanceof Element element) {
        views.put(element, view);
      } else {
        notes.add(view);
      }
    }
  }

  /** GMF takes each point of a line relative to the anchors of both its ends. */
  private static void route(Edge edge, EObject view, Layout layout) {
    List<Point2D> route = layout.route(edge);
    Point2D from = anchor(view, "sourceAnchor", edge, edge.getFrom(), route.get(0), layout);
    Point2D to =
        anchor(view, "targetAnchor", edge, edge.getTo(), route.get(route.size() - 1), layout);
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
    if (layout.boxes().containsKey(edge.getId())) {
      Point2D offset = fromMiddle(layout.route(edge), besideLine(edge, layout.box(edge)));
      move(all(view, "children").get(0), offset.getX(), offset.getY());
    }
  }

  /**
   * Anchors one end of a line. Sirius ends lines on the box around a node, which a lozenge touches
   * only with its tips: there the anchor is the nearest tip, and elsewhere the node's middle.
   */
  private static Point2D anchor(
      EObject view, String end, Edge edge, Node node, Point2D near, Layout layout) {
    Rectangle2D box = layout.box(node);
    double x = 0.5;
    double y = 0.5;
    NodeLook look = NodeLook.of(node.getKind());
    boolean isLozenge = look == NodeLook.DIAMOND || look == NodeLook.HEXAGON;
    if (isLozenge && edge.getKind() == EdgeKind.CHILD) {
      y = near.getY() < box.getCenterY() ? 0 : 1;
    } else if (isLozenge) {
      x = near.getX() < box.getCenterX() ? 0 : 1;
    }
    EObject anchor =
        EcoreUtil.create((EClass) view.eClass().getEPackage().getEClassifier("IdentityAnchor"));
    set(anchor, "id", "(" + x + "," + y + ")");
    set(view, end, anchor);
    return new Point2D.Double(box.getX() + x * box.getWidth(), box.getY() + y * box.getHeight());
  }

  /**
   * Sirius does not break a line for its text, so the text goes above it, or in a tree beside it.
   */
  private static Point2D besideLine(Edge edge, Rectangle2D text) {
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

  private static void move(EObject view, double x, double y) {
    set(one(view, "layoutConstraint"), "x", (int) Math.round(x));
    set(one(view, "layoutConstraint"), "y", (int) Math.round(y));
  }

  private static void resize(EObject view, double width, double height) {
    set(one(view, "layoutConstraint"), "width", (int) Math.round(width));
    set(one(view, "layoutConstraint"), "height", (int) Math.round(height));
  }

  private static @Nullable Object get(EObject owner, String feature) {
    return owner.eGet(owner.eClass().getEStructuralFeature(feature));
  }

  private static EObject one(EObject owner, String feature) {
    return (EObject) Objects.requireNonNull(get(owner, feature), feature);
  }

  private static List<EObject> all(EObject owner, String feature) {
    return ((List<?>) Objects.requireNonNull(get(owner, feature)))
        .stream().map(EObject.class::cast).toList();
  }

  private static void set(EObject owner, String feature, @Nullable Object value) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), value);
  }
}
