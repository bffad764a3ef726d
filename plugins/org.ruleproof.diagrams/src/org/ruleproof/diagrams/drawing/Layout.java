package org.ruleproof.diagrams.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Where the elements of a graph go, by ID, so that it also serves a later copy of the graph.
 *
 * @param boxes the box of each node, and of each edge's text if it has any
 * @param routes the points of each edge, from its source to its target
 */
public record Layout(
    double width,
    double height,
    Map<String, Rectangle2D> boxes,
    Map<String, List<Point2D>> routes) {
  public Layout {
    boxes = Map.copyOf(boxes);
    routes = Map.copyOf(routes);
  }

  public Rectangle2D box(Element element) {
    return Objects.requireNonNull(boxes.get(element.getId()));
  }

  public List<Point2D> route(Edge edge) {
    return Objects.requireNonNull(routes.get(edge.getId()));
  }

  /**
   * The node or edge text under a point, or else an edge that passes close to it. A frame is only
   * its title.
   */
  public Optional<Element> elementAt(Graph graph, Point2D point) {
    return Graphs.elements(graph)
        .filter(element -> boxes.containsKey(element.getId()) && face(element).contains(point))
        .findFirst()
        .or(() -> graph.getEdges().stream().filter(edge -> passes(edge, point)).findFirst());
  }

  /** The part of an element's box that bears its text. */
  public Rectangle2D face(Element element) {
    Rectangle2D box = box(element);
    return element instanceof Node node && Graphs.isFrame(node)
        ? new Rectangle2D.Double(
            box.getX(), box.getY(), box.getWidth(), NodeLook.size(node).height())
        : box;
  }

  private boolean passes(Edge edge, Point2D point) {
    List<Point2D> route = route(edge);
    return IntStream.range(1, route.size())
        .anyMatch(i -> new Line2D.Double(route.get(i - 1), route.get(i)).ptSegDist(point) <= 5);
  }
}
