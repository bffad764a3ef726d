package org.ruleproof.diagrams.atlas;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/** Derives a stored overview again, so that every node that was in sight stays in sight. */
final class Unfolding {
  /** A graph that had nothing folded stays so until it has this many nodes. */
  private static final int MOST_NODES = 400;

  private final Hierarchy hierarchy;
  private final Graph old;

  Unfolding(Hierarchy hierarchy, Graph old) {
    this.hierarchy = hierarchy;
    this.old = old;
  }

  /**
   * The scope that the graph now has, if any. An edit may cut ranges anew: the one that has most of
   * a lost range's members takes its place.
   */
  Optional<String> scope() {
    if (old.getScope().isEmpty() || hierarchy.canFold(old.getScope())) {
      return Optional.of(old.getScope());
    }
    List<Node> members = inSight().toList();
    Map<String, Long> held =
        members.stream()
            .flatMap(node -> way(hierarchy, Atlases.localId(node)).stream())
            .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    return held.keySet().stream()
        .filter(id -> 2 * held.getOrDefault(id, 0L) >= members.size() - 1)
        .max(
            Comparator.comparingInt((String id) -> way(hierarchy, id).size())
                .thenComparing(id -> held.getOrDefault(id, 0L))
                .thenComparing(id -> id));
  }

  Graph graph(String scope) {
    Set<String> unfolded = new HashSet<>();
    inSight().forEach(node -> unfolded.addAll(way(hierarchy, Atlases.localId(node))));
    inSight().filter(node -> !Graphs.isFolded(node)).map(Atlases::localId).forEach(unfolded::add);
    if (old.getNodes().stream().noneMatch(Graphs::isFolded)
        && hierarchy.nodes().size() <= MOST_NODES) {
      hierarchy.nodes().forEach(node -> unfolded.add(node.getId()));
    }
    Graph graph = Overview.again(hierarchy, GraphScope.inside(scope), unfolded, old);
    graph.setOverview(true);
    graph.setDownward(old.isDownward());
    return graph;
  }

  /** The IDs of all that a node folds into, from the top down. */
  static List<String> way(Hierarchy hierarchy, String node) {
    Deque<String> way = new ArrayDeque<>();
    for (String above = hierarchy.around(node).inside();
        !above.isEmpty();
        above = hierarchy.around(above).inside()) {
      way.push(above);
    }
    return List.copyOf(way);
  }

  /** The scope inside a node. That of the root of a tree is the top, and no level of its own. */
  static String scopeOf(Hierarchy hierarchy, String node) {
    return hierarchy.isEverything(node) ? "" : node;
  }

  private Stream<Node> inSight() {
    return old.getNodes().stream().filter(node -> !node.isOutside());
  }
}
