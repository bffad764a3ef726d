package org.ruleproof.diagrams.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.limits.Cancellation;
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

  /** Lays a graph out in layers. It takes long enough to be kept off a UI thread. */
  public static Layout of(Graph graph, Cancellation cancellation) {
    return of(graph, NodeLook::size, cancellation);
  }

  /** The same for someone else's shapes. */
  public static Layout of(
      Graph graph, Function<Node, NodeLook.Size> sizes, Cancellation cancellation) {
    return new ElkLayout(graph, sizes).run(cancellation);
  }

  /** All that the layout of a graph depends on: graphs with equal keys can share one. */
  public static List<?> key(Graph graph) {
    return Stream.concat(
            graph.getNodes().stream().map(node -> List.of(node.getId(), NodeLook.size(node))),
            graph.getEdges().stream().map(edge -> List.of(edge.getId(), ElkLayout.textSize(edge))))
        .toList();
  }

  public Rectangle2D box(Element element) {
    return Objects.requireNonNull(boxes.get(element.getId()));
  }

  public List<Point2D> route(Edge edge) {
    return Objects.requireNonNull(routes.get(edge.getId()));
  }

  /** The node or edge text under a point, or else an edge that passes close to it. */
  public Optional<Element> elementAt(Graph graph, Point2D point) {
    return Graphs.elements(graph)
        .filter(element -> boxes.containsKey(element.getId()) && box(element).contains(point))
        .findFirst()
        .or(() -> graph.getEdges().stream().filter(edge -> passes(edge, point)).findFirst());
  }

  private boolean passes(Edge edge, Point2D point) {
    List<Point2D> route = route(edge);
    return IntStream.range(1, route.size())
        .anyMatch(i -> new Line2D.Double(route.get(i - 1), route.get(i)).ptSegDist(point) <= 5);
  }
}
