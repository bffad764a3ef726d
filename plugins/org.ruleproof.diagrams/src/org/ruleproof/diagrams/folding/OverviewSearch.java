package org.ruleproof.diagrams.folding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.folding.FoldedGraph.Extras;
import org.ruleproof.diagrams.folding.Overview.Crumb;
import org.ruleproof.diagrams.folding.UnfoldingOrder.Step;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;

/** Finds the most steps of unfolding that fit, by bisection. */
final class OverviewSearch {
  /** So many nodes are shown even if they overflow the room, since fewer would tell too little. */
  private static final int LEAST_NODES = 11;

  private static final int MOST_NODES_TO_PAN = 32;

  private static final int MOST_NODES = 400;

  /** Edges in layers cannot be followed by eye once there are more than this many for each node. */
  private static final double MOST_EDGES_A_NODE = 2.5;

  /** Nodes in layers never cover more than this share of their picture. */
  private static final double MOST_COVER = 0.3;

  /**
   * A picture that would have to shrink to less than this is better made plainer, or read as a
   * list.
   */
  private static final double LEAST_SCALE = 0.85;

  private final Hierarchy hierarchy;
  private final Branch top;
  private final Map<String, Boolean> folds;
  private final Layouter layouter;
  private final GraphKind kind;

  OverviewSearch(Hierarchy hierarchy, GraphScope scope, Layouter layouter) {
    this.hierarchy = hierarchy;
    this.layouter = layouter;
    top = hierarchy.top(scope);
    folds = scope.folds();
    kind = hierarchy.graph().getKind();
  }

  Overview run() {
    boolean isUnbounded = layouter.room().equals(Room.UNBOUNDED);
    if (isUnbounded || top.size() <= MOST_NODES) {
      Set<Branch> all = byHand(hierarchy.subtree(top).stream().filter(branch -> !branch.isLeaf()));
      Extras extras = new Extras(true, true);
      boolean isSmall = top.size() <= LEAST_NODES;
      Overview whole =
          isUnbounded || isSmall ? laidOut(all, extras, layouter::layOut) : fitting(all, extras);

      if (whole != null
          && layouter.room().scale(whole.layout())
              >= (layouter.room().scrolls() ? LEAST_SCALE : 1)) {
        return whole;
      }
    }
    List<Step> steps = UnfoldingOrder.of(top, folds, MOST_NODES);
    int fewest = fewestNodes();
    int least = Math.max(1, (int) steps.stream().filter(step -> step.nodes() <= fewest).count());
    Set<Branch> unfolded = first(least, steps);
    if (top.parent != null && !hierarchy.isEverything(top)) {
      Extras neighbours = new Extras(false, true);
      Overview withNeighbours = laidOut(unfolded, neighbours, layouter::layOut);
      if (layouter.room().holds(withNeighbours.layout())) {
        return widened(withNeighbours, least, steps, neighbours);
      }
    }
    Extras none = new Extras(false, false);
    Overview smallest = laidOut(unfolded, none, layouter::layOut);
    if (layouter.room().holds(smallest.layout())) {
      return widened(smallest, least, steps, none);
    }
    return mayOverflow(smallest.layout()) ? smallest : laidOut(unfolded, none, layouter::inColumns);
  }

  /**
   * A reader who can pan would rather do that than find a short list, or some causes, cut into
   * ranges.
   */
  private int fewestNodes() {
    boolean isProof =
        kind == GraphKind.FINDING
            && hierarchy.graph().getNodes().stream().allMatch(node -> node.getValue().isEmpty());
    if (isProof && layouter.room().scrolls() && top.size() < MOST_NODES_TO_PAN) {
      return MOST_NODES_TO_PAN;
    }
    int members =
        top.children.stream().mapToInt(child -> child.isRange() ? child.children.size() : 1).sum();
    boolean isList = !Layouter.isLayered(kind);
    boolean hasOneLevelOfRanges =
        top.children.stream().flatMap(child -> child.children.stream()).noneMatch(Branch::isRange);
    return layouter.room().scrolls() && isList && hasOneLevelOfRanges && members < MOST_NODES_TO_PAN
        ? Math.max(LEAST_NODES, members + 1)
        : LEAST_NODES;
  }

  private Overview widened(Overview smallest, int least, List<Step> steps, Extras extras) {
    Overview best = smallest;
    int fits = least;
    int fails = steps.size() + 1;
    while (fails - fits > 1) {
      int tried = Math.min((fits + fails) / 2, 2 * fits + 2);
      Overview larger = fitting(first(tried, steps), extras);
      if (larger == null) {
        fails = tried;
      } else {
        fits = tried;
        best = larger;
      }
    }
    return best;
  }

  private boolean mayOverflow(Layout layout) {
    Room room = layouter.room();
    boolean needsLayers =
        kind == GraphKind.FINDING || kind == GraphKind.TREE || kind == GraphKind.DATAFLOW;
    return room.scrolls()
        && (needsLayers || !Layouter.isLayered(kind) || room.scale(layout) >= LEAST_SCALE);
  }

  private @Nullable Overview fitting(Set<Branch> unfolded, Extras extras) {
    layouter.cancellation().check();
    Graph graph = FoldedGraph.of(hierarchy, top, unfolded, extras);
    if (Layouter.isLayered(kind) && isCrowded(graph)) {
      return null;
    }
    Layout layout = layouter.layOut(graph);
    return layouter.room().holds(layout) ? overview(graph, layout, unfolded) : null;
  }

  private boolean isCrowded(Graph graph) {
    double covered =
        graph.getNodes().stream()
            .map(layouter.sizes())
            .mapToDouble(size -> size.width() * size.height())
            .sum();
    return graph.getEdges().size() > MOST_EDGES_A_NODE * graph.getNodes().size()
        || covered > MOST_COVER * layouter.room().width() * layouter.room().height();
  }

  private Overview laidOut(Set<Branch> unfolded, Extras extras, Function<Graph, Layout> how) {
    layouter.cancellation().check();
    Graph graph = FoldedGraph.of(hierarchy, top, unfolded, extras);
    return overview(graph, how.apply(graph), unfolded);
  }

  private Set<Branch> first(int count, List<Step> steps) {
    return byHand(steps.stream().limit(count).flatMap(step -> step.branches().stream()));
  }

  /**
   * Some branches, with those that the reader has unfolded and without those that they have folded.
   */
  private Set<Branch> byHand(Stream<Branch> chosen) {
    return Stream.concat(chosen, folds.keySet().stream().map(hierarchy::branch))
        .filter(branch -> !folds.getOrDefault(branch.node.getId(), false))
        .collect(Collectors.toSet());
  }

  private Overview overview(Graph graph, Layout layout, Set<Branch> unfolded) {
    Deque<Crumb> path = new ArrayDeque<>();
    for (Branch level = top; level != null; level = level.parent) {
      if (hierarchy.isEverything(level)) {
        continue;
      }
      path.push(
          new Crumb(
              GraphScope.inside(level.node.getId()),
              level.isRange() ? level.node.getCaption() : level.node.getLabel()));
    }
    return new Overview(
        graph,
        layout,
        List.copyOf(path),
        unfolded.stream().map(branch -> branch.node.getId()).collect(Collectors.toSet()));
  }
}
