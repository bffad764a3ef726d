package org.ruleproof.diagrams.atlas;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Fits what an update adds to a graph into the arrangement that a person has given it. An old node
 * moves only if something grows into it, or in a flow to let a question in above it, and then only
 * downward.
 */
public final class Placement {
  private static final double GAP = 8;
  private static final double INSET = 9;

  /** Between a new node and a neighbour, so that their edge can be seen. */
  private static final double SPAN = 44;

  private static final double MARGIN_WIDTH = 600;

  private final Graph graph;
  private final Captions captions;
  private final Map<String, Rectangle2D> before;
  private final Map<Node, Rectangle2D> boxes = new LinkedHashMap<>();
  private final Set<Node> moved = new HashSet<>();
  private final Map<String, Rectangle2D> vacated;

  /** The boxes are those of the diagram before the update, with its margins. */
  public Placement(Graph graph, Captions captions, Map<String, Rectangle2D> before) {
    this.graph = graph;
    this.captions = captions;
    this.before = before;
    vacated = new LinkedHashMap<>(before);
    graph.getNodes().forEach(node -> vacated.remove(node.getId()));
  }

  /** Given the text of each node and edge that the diagram had, by ID. */
  public Arrangement after(Map<String, String> texts) {
    for (Node node : graph.getNodes()) {
      Rectangle2D old =
          before.containsKey(node.getId()) ? before.get(node.getId()) : inherited(node);
      if (old != null && liesInItsFrame(node, old)) {
        boxes.put(node, old.getBounds2D());
      }
    }
    for (Node node : graph.getNodes()) {
      if (!boxes.containsKey(node)) {
        add(node);
      } else if (!Captions.of(node).equals(texts.get(node.getId()))) {
        fit(node);
      }
    }
    Map<String, Rectangle2D> placed = new HashMap<>();
    boxes.forEach((node, box) -> placed.put(node.getId(), box));
    Rectangle2D links = before.get(Margins.id(graph.getId(), "Links"));
    new Margins(graph, captions)
        .addTo(placed, before, links == null ? MARGIN_WIDTH : links.getWidth());
    Map<String, List<Point2D>> routes = new HashMap<>();
    for (Edge edge : graph.getEdges()) {
      if (!texts.containsKey(edge.getId())
          || moved.contains(edge.getFrom())
          || moved.contains(edge.getTo())) {
        routes.put(
            edge.getId(), PlainRoutes.between(box(edge.getFrom()), box(edge.getTo()), graph));
      }
    }
    return new Arrangement(placed, routes);
  }

  /** The place of a lost node of the same kind, as after a change of name. */
  private @Nullable Rectangle2D inherited(Node node) {
    String kind = graph.getId() + "." + node.getKind().getLiteral() + ".";
    return vacated.entrySet().stream()
        .filter(each -> each.getKey().startsWith(kind) && liesInItsFrame(node, each.getValue()))
        .filter(each -> graph.getKind() != GraphKind.FLOW || follows(node, each.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .map(vacated::remove)
        .orElse(null);
  }

  private boolean follows(Node node, Rectangle2D box) {
    return previous(node).map(above -> Math.abs(box.getY() - above.getMaxY()) <= SPAN).orElse(true);
  }

  private boolean liesInItsFrame(Node node, Rectangle2D box) {
    Node frame = Graphs.frameOf(node);
    return frame == null || (boxes.containsKey(frame) && box(frame).intersects(box));
  }

  private void add(Node node) {
    NodeLook.Size size = captions.size(node);
    Rectangle2D inside = inside(Graphs.frameOf(node));
    Optional<Rectangle2D> above = previous(node);
    Rectangle2D next =
        new Rectangle2D.Double(
            above.map(Rectangle2D::getX).orElse(inside.getX()),
            above.map(box -> box.getMaxY() + GAP).orElse(inside.getY()),
            size.width(),
            size.height());
    if (graph.getKind() == GraphKind.FLOW) {
      next.add(above.map(Rectangle2D::getMaxX).orElse(next.getX()), next.getY());
      boxes.put(node, next);
    } else {
      boxes.put(node, freePlace(node, besideNeighbour(node, size).orElse(next), inside));
    }
    moved.add(node);
    makeRoom(node);
  }

  private void fit(Node node) {
    NodeLook.Size size = captions.size(node);
    Rectangle2D box = box(node);
    if (size.width() > box.getWidth() || size.height() > box.getHeight()) {
      box.add(box.getX() + size.width(), box.getY() + size.height());
      makeRoom(node);
    }
  }

  /** Where the members of a frame may be; without one, all that is below the links. */
  private Rectangle2D inside(@Nullable Node frame) {
    if (frame == null) {
      Rectangle2D all = Margins.extent(boxes.values());
      Rectangle2D links = before.get(Margins.id(graph.getId(), "Links"));
      double top = boxes.isEmpty() && links != null ? links.getMaxY() + GAP : all.getY();
      return new Rectangle2D.Double(all.getX(), top, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }
    Rectangle2D box = box(frame);
    double title = captions.size(frame).height();
    return new Rectangle2D.Double(
        box.getX() + INSET,
        box.getY() + title,
        box.getWidth() - 2 * INSET,
        box.getHeight() - title - INSET);
  }

  /** One step from the first neighbour that has a place, in the direction of their edge. */
  private Optional<Rectangle2D> besideNeighbour(Node node, NodeLook.Size size) {
    for (Edge edge : graph.getEdges()) {
      boolean isTarget = edge.getTo() == node;
      Rectangle2D other =
          isTarget
              ? boxes.get(edge.getFrom())
              : edge.getFrom() == node ? boxes.get(edge.getTo()) : null;
      if (other != null) {
        double x = isTarget ? other.getMaxX() + SPAN : other.getX() - SPAN - size.width();
        double y = isTarget ? other.getMaxY() + SPAN : other.getY() - SPAN - size.height();
        return Optional.of(
            new Rectangle2D.Double(
                graph.isDownward() ? other.getX() : x,
                graph.isDownward() ? y : other.getY(),
                size.width(),
                size.height()));
      }
    }
    return Optional.empty();
  }

  /** The free place nearest to a wish; if a frame has none, one below all its members. */
  private Rectangle2D freePlace(Node node, Rectangle2D wish, Rectangle2D inside) {
    double width = wish.getWidth();
    double height = wish.getHeight();
    List<Rectangle2D> taken = siblings(node).map(this::box).toList();
    List<Point2D> corners = new ArrayList<>(List.of(new Point2D.Double(wish.getX(), wish.getY())));
    for (Rectangle2D box : taken) {
      corners.add(new Point2D.Double(wish.getX(), box.getMaxY() + 2 * GAP));
      corners.add(new Point2D.Double(box.getMaxX() + 2 * GAP, wish.getY()));
      corners.add(new Point2D.Double(box.getX(), box.getMaxY() + SPAN));
      corners.add(new Point2D.Double(box.getMaxX() + SPAN, box.getY()));
    }
    double bottom =
        taken.stream().mapToDouble(box -> box.getMaxY() + 2 * GAP).max().orElse(inside.getY());
    return corners.stream()
        .sorted(Comparator.comparingDouble(corner -> corner.distance(wish.getX(), wish.getY())))
        .<Rectangle2D>map(at -> new Rectangle2D.Double(at.getX(), at.getY(), width, height))
        .filter(inside::contains)
        .filter(place -> isBeyond(place, wish))
        .filter(place -> taken.stream().noneMatch(padded(place, 2 * GAP - 1)::intersects))
        .filter(place -> !isInTheWay(node, place))
        .findFirst()
        .orElseGet(() -> new Rectangle2D.Double(inside.getX(), bottom, width, height));
  }

  /** In a tree, a child is never nearer to the root than its level. */
  private boolean isBeyond(Rectangle2D place, Rectangle2D wish) {
    boolean isTree = graph.getKind() == GraphKind.FEATURES || graph.getKind() == GraphKind.TREE;
    return !isTree
        || (graph.isDownward() ? place.getY() >= wish.getY() : place.getX() >= wish.getX());
  }

  /** Whether a node there would lie on an edge, or have its own edges run through another node. */
  private boolean isInTheWay(Node node, Rectangle2D place) {
    for (Edge edge : graph.getEdges()) {
      Rectangle2D from = edge.getFrom() == node ? place : boxes.get(edge.getFrom());
      Rectangle2D to = edge.getTo() == node ? place : boxes.get(edge.getTo());
      if (from != null && to != null) {
        List<Point2D> route = PlainRoutes.between(from, to, graph);
        Line2D line = new Line2D.Double(route.get(0), route.get(route.size() - 1));
        Stream<Rectangle2D> obstacles =
            from == place || to == place ? siblings(node).map(this::box) : Stream.of(place);
        if (obstacles.anyMatch(box -> box != from && box != to && box.intersectsLine(line))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Pushes down what a node now overlaps, and widens the frames around them. */
  private void makeRoom(Node node) {
    List<Node> pushing = new ArrayList<>(List.of(node));
    for (Node other :
        siblings(node).sorted(Comparator.comparingDouble(each -> box(each).getY())).toList()) {
      for (int i = 0; i < pushing.size(); i++) {
        Rectangle2D pusher = box(pushing.get(i));
        if (pushing.get(i) != other && padded(pusher, GAP / 2).intersects(box(other))) {
          lower(other, pusher.getMaxY() + GAP - box(other).getY());
          pushing.remove(other);
          pushing.add(other);
          i = -1;
        }
      }
    }
    Node frame = Graphs.frameOf(node);
    if (frame != null) {
      Rectangle2D old = box(frame).getBounds2D();
      pushing.stream()
          .map(this::box)
          .forEach(box -> box(frame).add(box.getMaxX() + INSET, box.getMaxY() + INSET));
      if (!old.equals(box(frame))) {
        moved.add(frame);
        makeRoom(frame);
      }
    }
  }

  private void lower(Node node, double distance) {
    Rectangle2D box = box(node);
    box.setRect(box.getX(), box.getY() + distance, box.getWidth(), box.getHeight());
    moved.add(node);
    members(node).forEach(member -> lower(member, distance));
  }

  /** The box of the last node before this one in the same frame. */
  private Optional<Rectangle2D> previous(Node node) {
    return graph.getNodes().stream()
        .takeWhile(each -> each != node)
        .filter(each -> boxes.containsKey(each) && Graphs.frameOf(each) == Graphs.frameOf(node))
        .reduce((first, second) -> second)
        .map(this::box);
  }

  private Stream<Node> siblings(Node node) {
    return members(Graphs.frameOf(node)).filter(each -> each != node);
  }

  private Stream<Node> members(@Nullable Node frame) {
    return boxes.keySet().stream().filter(each -> Graphs.frameOf(each) == frame);
  }

  private Rectangle2D box(Node node) {
    return Objects.requireNonNull(boxes.get(node));
  }

  private static Rectangle2D padded(Rectangle2D box, double space) {
    return new Rectangle2D.Double(
        box.getX() - space,
        box.getY() - space,
        box.getWidth() + 2 * space,
        box.getHeight() + 2 * space);
  }
}
