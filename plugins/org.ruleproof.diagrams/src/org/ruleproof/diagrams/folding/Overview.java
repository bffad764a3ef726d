package org.ruleproof.diagrams.folding;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.folding.FoldedGraph.Extras;
import org.ruleproof.diagrams.graph.Graph;

/**
 * As much of one scope of a graph as can be read in some room, laid out. The rest is folded.
 *
 * @param path from the whole graph, whose ID is empty, down to the scope
 * @param unfolded the IDs of the nodes and ranges whose members are in sight
 */
public record Overview(Graph graph, Layout layout, List<Crumb> path, Set<String> unfolded) {
  /** One level of the path: a scope, and what it is called. */
  public record Crumb(GraphScope scope, String name) {}

  /** With {@link Room#UNBOUNDED}, only what the scope itself folds is folded. */
  public static Overview of(Hierarchy hierarchy, GraphScope scope, Layouter layouter) {
    return new OverviewSearch(hierarchy, scope, layouter).run();
  }

  /** A scope with nothing folded, and not laid out. */
  public static Graph whole(Hierarchy hierarchy, GraphScope scope) {
    Branch top = hierarchy.top(scope);
    return FoldedGraph.of(
        hierarchy, top, new HashSet<>(hierarchy.subtree(top)), new Extras(true, false));
  }

  /** The scope with some nodes unfolded and the extras of an earlier graph, in any room. */
  public static Graph again(
      Hierarchy hierarchy, GraphScope scope, Set<String> unfolded, Graph earlier) {
    Set<Branch> branches = unfolded.stream().map(hierarchy::branch).collect(Collectors.toSet());
    Extras extras =
        new Extras(
            earlier.getEdges().isEmpty()
                || earlier.getEdges().stream().anyMatch(edge -> !edge.getCaption().isEmpty()),
            earlier.getNodes().stream().noneMatch(node -> node.getHidden() > 0));
    return FoldedGraph.of(hierarchy, hierarchy.top(scope), branches, extras);
  }
}
