package org.ruleproof.diagrams.drawing;

import com.google.common.collect.Lists;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/**
 * Lays a feature diagram out. Each subtree has a band to itself, and all lines to a feature's
 * children leave it at one point, so that an arc can join those of a group. It is worked out from
 * left to right, and transposed if it is to run downward.
 */
final class TreeLayout {
  private static final double MARGIN = 14;
  private static final double BETWEEN_LEVELS = 44;
  private static final double BETWEEN_SIBLINGS = 8;

  private final Graph graph;
  private final Function<Node, NodeLook.Size> sizes;
  private final boolean down;
  private final Map<Node, List<Node>> children = new HashMap<>();
  private final Map<Node, Double> bands = new HashMap<>();
  private final Map<Node, Rectangle2D> boxes = new HashMap<>();

  /** Each node of the graph must come after its parent. */
  TreeLayout(Graph graph, Function<Node, NodeLook.Size> sizes, boolean down) {
    this.graph = graph;
    this.sizes = sizes;
    this.down = down;
  }

  Layout run() {
    List<Node> roots = new ArrayList<>();
    for (Node node : graph.getNodes()) {
      (node.getParent() == null
              ? roots
              : children.computeIfAbsent(node.getParent(), key -> new ArrayList<>()))
          .add(node);
    }
    for (Node node : Lists.reverse(graph.getNodes())) {
      bands.put(
          node,
          Math.max(
              size(node).height() + (down ? 2 : 1) * BETWEEN_SIBLINGS, bandOf(childrenOf(node))));
    }
    place(roots, MARGIN, MARGIN);
    for (Node node : graph.getNodes()) {
      Rectangle2D box = box(node);
      double band = bandOf(childrenOf(node));
      // A wide fan needs more depth, or its outer lines could not be told apart.
      double gap = BETWEEN_LEVELS + Math.min(BETWEEN_LEVELS, band / 20);
      place(childrenOf(node), box.getMaxX() + gap, box.getCenterY() - band / 2);
    }
    return read(bandOf(roots) + 2 * MARGIN);
  }

  private void place(List<Node> siblings, double left, double top) {
    double y = top;
    for (Node node : siblings) {
      NodeLook.Size size = size(node);
      double band = bandOf(List.of(node));
      boxes.put(
          node,
          new Rectangle2D.Double(
              left, y + (band - size.height()) / 2, size.width(), size.height()));
      y += band;
    }
  }

  private Layout read(double breadth) {
    AffineTransform turn = down ? new AffineTransform(0, 1, 1, 0, 0, 0) : new AffineTransform();
    Map<String, Rectangle2D> placed = new HashMap<>();
    boxes.forEach(
        (node, box) -> placed.put(node.getId(), turn.createTransformedShape(box).getBounds2D()));
    Map<String, List<Point2D>> routes = new HashMap<>();
    for (Edge edge : graph.getEdges()) {
      Rectangle2D from = box(edge.getFrom());
      Rectangle2D to = box(edge.getTo());
      routes.put(
          edge.getId(),
          Stream.of(
                  new Point2D.Double(from.getMaxX(), from.getCenterY()),
                  new Point2D.Double(to.getMinX() - 10, to.getCenterY()),
                  new Point2D.Double(to.getMinX(), to.getCenterY()))
              .map(point -> turn.transform(point, null))
              .toList());
    }
    double depth =
        boxes.values().stream().mapToDouble(Rectangle2D::getMaxX).max().orElse(0) + MARGIN;
    return new Layout(down ? breadth : depth, down ? depth : breadth, placed, routes);
  }

  private NodeLook.Size size(Node node) {
    NodeLook.Size size = sizes.apply(node);
    return down ? new NodeLook.Size(/* width= */ size.height(), /* height= */ size.width()) : size;
  }

  private List<Node> childrenOf(Node node) {
    return children.getOrDefault(node, List.of());
  }

  private double bandOf(List<Node> siblings) {
    return siblings.stream().mapToDouble(node -> bands.getOrDefault(node, 0.0)).sum();
  }

  private Rectangle2D box(Node node) {
    return Objects.requireNonNull(boxes.get(node));
  }
}
