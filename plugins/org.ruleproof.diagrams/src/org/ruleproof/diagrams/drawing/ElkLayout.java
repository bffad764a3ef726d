package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/** One run of ELK's layered algorithm: the only class that knows ELK. */
final class ElkLayout {
  /** Above this many nodes and edges, fewer crossings are no longer worth the wait. */
  private static final int SMALL_GRAPH = 150;

  static {
    // Outside OSGi, ELK finds its algorithms by itself; inside, it does not.
    LayoutMetaDataService service = LayoutMetaDataService.getInstance();
    if (service.getAlgorithmData(LayeredOptions.ALGORITHM_ID) == null) {
      service.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }
  }

  private final Graph graph;
  private final Function<Node, NodeLook.Size> sizes;
  private final boolean down;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Map<Node, ElkNode> nodes = new HashMap<>();
  private final Map<Edge, ElkEdge> edges = new HashMap<>();

  ElkLayout(Graph graph, Function<Node, NodeLook.Size> sizes, boolean down) {
    this.down = down;
    this.sizes = sizes;
    this.graph = graph;
  }

  /** The room for an edge's text, which is none if it has no text. */
  private static NodeLook.Size textSize(Edge edge) {
    if (Graphs.isFlow(edge)) {
      // The room for tokens is kept whether there are any or not, so that stepping moves nothing.
      double name = LabelLayout.width(LabelLayout.shortened(edge.getCaption()), LabelLayout.SMALL);
      double tokens =
          LabelLayout.width("x".repeat(LabelLayout.TOKEN_LETTERS - 2), LabelLayout.SMALL);
      return new NodeLook.Size(Math.ceil(Math.max(name, tokens)) + 6, 2 * LabelLayout.LINE);
    }
    double width = Math.ceil(LabelLayout.width(edge));
    return width == 0
        ? new NodeLook.Size(0, 0)
        : new NodeLook.Size(width + 6, LabelLayout.height(edge));
  }

  Layout run(Cancellation cancellation) {
    configure(root);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(14));
    graph.getNodes().forEach(this::add);
    graph.getNodes().forEach(this::nest);
    graph.getEdges().forEach(this::add);
    new LayeredLayoutProvider()
        .layout(
            root,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return cancellation.isCancelled();
              }
            });
    cancellation.check();
    return read();
  }

  private void configure(ElkNode container) {
    boolean isTree = graph.getKind() == GraphKind.TREE;
    container.setProperty(LayeredOptions.DIRECTION, down ? Direction.DOWN : Direction.RIGHT);
    container.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    container.setProperty(LayeredOptions.SPACING_NODE_NODE, down ? 14.0 : 20.0);
    container.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 20.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    container.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
    container.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 30.0);
    container.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, betweenLayers());
    container.setProperty(LayeredOptions.ASPECT_RATIO, down ? 0.8 : 1.6);
    if (isTree || (!down && Graphs.size(graph) > SMALL_GRAPH)) {
      container.setProperty(
          LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    } else {
      container.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    }
    if (Graphs.size(graph) > SMALL_GRAPH) {
      container.setProperty(LayeredOptions.THOROUGHNESS, 1);
    }

    if (isTree) {
      // A call never pulls its target below the caller.
      container.setProperty(
          LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    } else if (graph.getKind() == GraphKind.DATAFLOW) {
      container.setProperty(
          LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    }
    // Children keep their written order.
    if (isTree || hasFamily()) {
      container.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
      container.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
    }
  }

  /**
   * The members of a family of bubbles stand in the order of their indices, which ELK cannot do in
   * frames.
   */
  private boolean hasFamily() {
    return graph.getNodes().stream().noneMatch(Graphs::isFrame)
        && graph.getNodes().stream()
            .anyMatch(node -> node.getKind() == NodeKind.BUBBLE && node.getLabel().endsWith("]"));
  }

  /** Texts get a layer of their own between the nodes, so the layers can stand closer. */
  private double betweenLayers() {
    boolean hasEdgeText = graph.getEdges().stream().anyMatch(edge -> textSize(edge).width() > 0);
    return (graph.getKind() == GraphKind.FINDING ? 16 : hasEdgeText ? 20 : 30) * (down ? 1 : 1.3);
  }

  private void add(Node node) {
    ElkNode placed = ElkGraphUtil.createNode(root);
    NodeLook.Size size = sizes.apply(node);
    placed.setDimensions(size.width(), size.height());
    nodes.put(node, placed);
  }

  private void nest(Node node) {
    Node frame = Graphs.frameOf(node);
    if (frame == null) {
      return;
    }
    ElkNode container = placed(frame);
    if (container.getChildren().isEmpty()) {
      NodeLook.Size title = sizes.apply(frame);
      configure(container);
      container.setProperty(LayeredOptions.PADDING, new ElkPadding(title.height() + 4, 12, 12, 12));
      container.setProperty(
          LayeredOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
      // ELK lays out from left to right and then turns the result, but does not turn this first.
      container.setProperty(
          LayeredOptions.NODE_SIZE_MINIMUM,
          down ? new KVector(0, title.width()) : new KVector(title.width(), 0));
      List.of(root, container)
          .forEach(
              each ->
                  each.setProperty(
                      LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN));
    }
    placed(node).setParent(container);
  }

  private ElkNode placed(Node node) {
    return Objects.requireNonNull(nodes.get(node));
  }

  private void add(Edge edge) {
    ElkEdge routed =
        ElkGraphUtil.createSimpleEdge(nodes.get(edge.getFrom()), nodes.get(edge.getTo()));
    if (edge.getKind() == EdgeKind.AND
        || edge.getKind() == EdgeKind.OR
        || edge.getKind() == EdgeKind.NOT) {
      // The effect graph has no cycles, so it is the links that turn back where any edge must.
      routed.setProperty(LayeredOptions.PRIORITY_DIRECTION, 10);
    }
    NodeLook.Size size = textSize(edge);
    if (size.width() > 0) {
      ElkLabel label = ElkGraphUtil.createLabel(edge.getId(), routed);
      label.setDimensions(size.width(), size.height());
      label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, edge.getFrom() != edge.getTo());
    }
    edges.put(edge, routed);
  }

  private Layout read() {
    Map<String, Rectangle2D> boxes = new HashMap<>();
    Map<String, List<Point2D>> routes = new HashMap<>();
    nodes.forEach((node, placed) -> boxes.put(node.getId(), box(placed)));
    edges.forEach(
        (edge, routed) -> {
          routed.getLabels().forEach(label -> boxes.put(edge.getId(), box(label)));
          routes.put(edge.getId(), route(edge, routed.getSections().get(0)));
        });
    return new Layout(root.getWidth(), root.getHeight(), boxes, routes);
  }

  /** ELK ends an edge on the box around a node; this carries it on to the node's outline. */
  private List<Point2D> route(Edge edge, ElkEdgeSection section) {
    KVector origin = ElkUtil.absolutePosition(section.getParent().getContainingNode());
    Point2D start =
        entry(edge.getFrom(), origin.x + section.getStartX(), origin.y + section.getStartY());
    Point2D end = entry(edge.getTo(), origin.x + section.getEndX(), origin.y + section.getEndY());
    List<Point2D> points = new ArrayList<>(List.of(start));
    section.getBendPoints().stream()
        .map(bend -> new Point2D.Double(origin.x + bend.getX(), origin.y + bend.getY()))

        // A bend right at an end would turn the arrowhead away from its line.
        .filter(bend -> bend.distance(start) > 14 && bend.distance(end) > 14)
        .distinct()
        .forEach(points::add);
    points.add(end);
    return List.copyOf(points);
  }

  private Point2D entry(Node node, double x, double y) {
    Shape outline = NodeLook.of(node).outline(box(placed(node)));
    return Shapes.entry(outline, new Point2D.Double(x, y));
  }

  private static Rectangle2D box(ElkShape shape) {
    KVector at = ElkUtil.absolutePosition(shape);
    return new Rectangle2D.Double(at.x, at.y, shape.getWidth(), shape.getHeight());
  }
}
