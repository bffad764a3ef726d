package org.ruleproof.diagrams.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;

/** What disappears when a node is folded. */
public final class NodeFolding {
  private NodeFolding() {}

  /**
   * In a tree, the node's descendants. Elsewhere, whatever feeds the node and would lead nowhere
   * without it: a menu's options, a condition's parts, a variable's private inputs.
   */
  public static Set<Node> under(Node folded, Graph graph, IncidentEdges adjacency) {
    Set<Node> under =
        graph.getKind() == GraphKind.TREE
            ? adjacency.reach(
                List.of(folded),
                (node, edge) -> edge.getKind() == EdgeKind.CHILD && edge.getFrom() == node)
            : feedingOnly(folded, adjacency);
    under.remove(folded);
    return under;
  }

  private static Set<Node> feedingOnly(Node folded, IncidentEdges adjacency) {
    Set<Node> upstream = adjacency.reach(List.of(folded), NodeFolding::feeds);
    List<Node> shared = new ArrayList<>();
    for (Node node : upstream) {
      for (Edge edge : adjacency.edges(node)) {
        if (node != folded
            && edge.getFrom() == node
            && feeds(edge.getTo(), edge)
            && !upstream.contains(edge.getTo())) {
          shared.add(node);
        }
      }
    }
    upstream.removeAll(
        adjacency.reach(shared, (node, edge) -> node != folded && feeds(node, edge)));
    return upstream;
  }

  /** An e-link has no direction, so it feeds nothing. */
  private static boolean feeds(Node node, Edge edge) {
    return edge.getTo() == node && edge.getKind() != EdgeKind.EXCLUSION;
  }
}
