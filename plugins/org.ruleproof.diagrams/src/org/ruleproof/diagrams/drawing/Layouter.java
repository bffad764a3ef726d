package org.ruleproof.diagrams.drawing;

import java.util.function.Function;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;

/**
 * Chooses how to lay a graph out in some room. It takes long enough to be kept off a UI thread.
 *
 * @param sizes of each node; of a frame, that of its title
 */
public record Layouter(Room room, Function<Node, NodeLook.Size> sizes, Cancellation cancellation) {
  /** With more leaves than this side by side, a feature diagram is too wide to take in. */
  private static final int MOST_LEAVES_ACROSS = 12;

  private static final double NARROWEST_FOR_COLUMNS = 800;

  /** One for our own shapes. */
  public Layouter(Room room, Cancellation cancellation) {
    this(room, NodeLook::size, cancellation);
  }

  /** Whether graphs of a kind are laid out in layers, whose cost grows faster than their size. */
  public static boolean isLayered(GraphKind kind) {
    return kind != GraphKind.FEATURES && kind != GraphKind.FLOW;
  }

  /**
   * In the direction that is usual for its kind; if that does not fit, in the one that does better.
   */
  public Layout layOut(Graph graph) {
    if (graph.getKind() == GraphKind.FLOW) {
      return inColumns(graph);
    }
    boolean down = isUsuallyDownward(graph);
    Layout usual = layOut(graph, down);
    if (room.holds(usual)) {
      return usual;
    }
    Layout turned = layOut(graph, !down);
    return room.scale(turned) > room.scale(usual) ? turned : usual;
  }

  /** As a list, whose size does not depend on how tangled the edges are. They lose their texts. */
  public Layout inColumns(Graph graph) {
    boolean isOneLongColumn = room.scrolls() && room.width() < NARROWEST_FOR_COLUMNS;
    return new ColumnLayout(graph, sizes)
        .run(isOneLongColumn ? Double.POSITIVE_INFINITY : room.height());
  }

  private Layout layOut(Graph graph, boolean down) {
    return graph.getKind() == GraphKind.FEATURES
        ? new TreeLayout(graph, sizes, down).run()
        : new ElkLayout(graph, sizes, down).run(cancellation);
  }

  private boolean isUsuallyDownward(Graph graph) {
    return switch (graph.getKind()) {
      case TREE -> true;
      case FINDING -> room.width() < 2 * room.height();
      case FEATURES ->
          graph.getNodes().size() - graph.getEdges().stream().map(Edge::getFrom).distinct().count()
              <= MOST_LEAVES_ACROSS;
      default -> false;
    };
  }
}
