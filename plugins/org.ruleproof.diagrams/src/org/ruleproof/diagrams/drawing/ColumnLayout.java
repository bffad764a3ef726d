package org.ruleproof.diagrams.drawing;

import com.google.common.collect.Lists;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Lays nodes out as a list in their order, inside their frames, going on in another column where
 * one is full. The edges run in the {@link Lanes} to the left of each column.
 */
final class ColumnLayout {
  private static final double MARGIN = 12;
  private static final double GAP = 8;
  private static final double INSET = 9;

  /** Kept free above the columns, for the edges between them. */
  private static final double HEADROOM = 60;

  private final Graph graph;
  private final Function<Node, NodeLook.Size> sizes;
  private final Map<Node, List<Node>> members = new HashMap<>();
  private final Map<Node, NodeLook.Size> extents = new HashMap<>();
  private final Map<Node, Rectangle2D> boxes = new HashMap<>();
  private final Map<Node, Integer> columnOf = new HashMap<>();

  /** Each node of the graph must come after its frame. */
  ColumnLayout(Graph graph, Function<Node, NodeLook.Size> sizes) {
    this.graph = graph;
    this.sizes = sizes;
  }

  Layout run(double tallest) {
    List<Node> outermost = new ArrayList<>();
    for (Node node : graph.getNodes()) {
      Node frame = Graphs.frameOf(node);
      (frame == null ? outermost : members.computeIfAbsent(frame, key -> new ArrayList<>()))
          .add(node);
    }
    Lists.reverse(graph.getNodes()).forEach(this::measure);

    // A frame that holds everything is drawn around all the columns.
    Node page =
        outermost.size() == 1
                && members.containsKey(outermost.get(0))
                && isFreeOfEdges(outermost.get(0))
            ? outermost.get(0)
            : null;
    double left = MARGIN + (page == null ? 0 : INSET);
    double top = MARGIN + (page == null ? 0 : sizes.apply(page).height());
    List<List<Node>> columns =
        columns(page == null ? outermost : membersOf(page), tallest - top - MARGIN - INSET);
    double[] widths = new double[columns.size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = widthOf(columns.get(column));
      stack(columns.get(column), column, 0, 0, widths[column]);
    }
    for (Node node : graph.getNodes()) {
      if (node != page && members.containsKey(node)) {
        Rectangle2D box = box(node);
        stack(
            membersOf(node),
            columnOf.getOrDefault(node, 0),
            box.getX() + INSET,
            box.getY() + sizes.apply(node).height(),
            box.getWidth() - 2 * INSET);
      }
    }

    Lanes lanes = new Lanes(graph.getEdges(), this::port, widths, left, top);
    Map<String, Rectangle2D> placed = new HashMap<>();
    Rectangle2D all = new Rectangle2D.Double(MARGIN, MARGIN, 0, 0);
    boxes.forEach(
        (node, box) -> {
          Point2D origin = lanes.origin(columnOf.getOrDefault(node, 0));
          Rectangle2D moved =
              new Rectangle2D.Double(
                  origin.getX() + box.getX(),
                  origin.getY() + box.getY(),
                  box.getWidth(),
                  box.getHeight());
          placed.put(node.getId(), moved);
          all.add(moved);
        });
    if (page != null) {
      all.add(
          Math.max(all.getMaxX() + INSET, MARGIN + sizes.apply(page).width()),
          all.getMaxY() + INSET);
      placed.put(page.getId(), all);
    }
    Map<String, List<Point2D>> routes = new HashMap<>();
    graph.getEdges().forEach(edge -> routes.put(edge.getId(), lanes.route(edge)));
    return new Layout(all.getMaxX() + MARGIN, all.getMaxY() + MARGIN, placed, routes);
  }

  private boolean isFreeOfEdges(Node frame) {
    return graph.getEdges().stream()
        .noneMatch(edge -> edge.getFrom() == frame || edge.getTo() == frame);
  }

  private void measure(Node node) {
    NodeLook.Size own = sizes.apply(node);
    List<Node> inner = membersOf(node);
    extents.put(
        node,
        inner.isEmpty()
            ? own
            : new NodeLook.Size(
                Math.max(own.width(), widthOf(inner) + 2 * INSET),
                own.height() + heightOf(inner) + INSET));
  }

  private List<List<Node>> columns(List<Node> nodes, double tallest) {
    double limit = heightOf(nodes) <= tallest ? tallest : tallest - HEADROOM;
    List<List<Node>> columns = new ArrayList<>();
    double filled = 0;
    for (Node node : nodes) {
      double height = extent(node).height();
      if (columns.isEmpty() || filled + height > limit) {
        columns.add(new ArrayList<>());
        filled = 0;
      }
      columns.get(columns.size() - 1).add(node);
      filled += height + GAP;
    }
    return columns;
  }

  private void stack(List<Node> nodes, int column, double left, double top, double width) {
    double y = top;
    for (Node node : nodes) {
      NodeLook.Size extent = extent(node);
      boolean stretches = graph.getKind() == GraphKind.FLOW || Graphs.isFrame(node);
      boxes.put(
          node,
          new Rectangle2D.Double(left, y, stretches ? width : extent.width(), extent.height()));
      columnOf.put(node, column);
      y += extent.height() + GAP;
    }
  }

  private Lanes.Port port(Node node) {
    Rectangle2D box = box(node);
    return new Lanes.Port(
        columnOf.getOrDefault(node, 0), box.getX(), box.getY() + sizes.apply(node).height() / 2);
  }

  private double widthOf(List<Node> nodes) {
    return nodes.stream().mapToDouble(node -> extent(node).width()).max().orElse(0);
  }

  private double heightOf(List<Node> nodes) {
    return nodes.stream().mapToDouble(node -> extent(node).height() + GAP).sum() - GAP;
  }

  private List<Node> membersOf(Node frame) {
    return members.getOrDefault(frame, List.of());
  }

  private NodeLook.Size extent(Node node) {
    return Objects.requireNonNull(extents.get(node));
  }

  private Rectangle2D box(Node node) {
    return Objects.requireNonNull(boxes.get(node));
  }
}
