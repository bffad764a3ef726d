package org.ruleproof.diagrams.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/**
 * Folds each node of a dependency graph into its immediate post-dominator: the nearest node through
 * which all its uses pass. What only {@code net} needs is then the subtree of {@code net}.
 */
public final class PostDominators {
  /**
   * A common user that lies further up than this is not looked for, which keeps the work linear.
   */
  private static final int FURTHEST = 200;

  private final Map<Node, Integer> depths = new HashMap<>();

  private PostDominators() {}

  /**
   * A node stays in the frame that it has, and one that feeds a cycle stays where it is. The nodes
   * are then put in an order of processing, so that no two ranges of them lead to each other.
   */
  public static void nest(Graph graph) {
    List<Node> nodes = graph.getNodes();
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    Digraph users = new Digraph(nodes.size());
    for (Edge edge : graph.getEdges()) {
      if (edge.getFrom() != edge.getTo()) {
        users.addEdge(
            Objects.requireNonNull(numbers.get(edge.getFrom())),
            Objects.requireNonNull(numbers.get(edge.getTo())));
      }
    }
    PostDominators tree = new PostDominators();
    List<Node> frames = nodes.stream().map(Node::getParent).toList();
    for (int next : users.reversed().topologicalOrder()) {
      boolean staysInFrame =
          users.successors(next).intStream().allMatch(user -> frames.get(user) == frames.get(next));
      if (staysInFrame) {
        tree.place(
            nodes.get(next), users.successors(next).intStream().mapToObj(nodes::get).toList());
      }
    }
    Set<Node> ordered = new LinkedHashSet<>(nodes.stream().filter(Graphs::isFrame).toList());
    Arrays.stream(users.topologicalOrder()).mapToObj(nodes::get).forEach(ordered::add);
    ordered.addAll(nodes);
    nodes.clear();
    ((InternalEList<Node>) nodes).addAllUnique(ordered);
  }

  private void place(Node node, List<Node> users) {

    Node common = users.isEmpty() ? null : users.get(0);
    for (Node user : users) {
      common = common == null ? null : common(common, user);
    }
    if (common != null) {
      node.setParent(common);
      depths.put(node, depth(common) + 1);
    }
  }

  private @Nullable Node common(Node one, Node other) {
    Node deeper = one;
    Node higher = other;
    for (int steps = 0; deeper != higher; steps++) {
      if (depth(deeper) < depth(higher)) {
        Node swapped = deeper;
        deeper = higher;
        higher = swapped;
      }
      if (depth(deeper) == 0 || steps == FURTHEST) {
        return null;
      }
      deeper = deeper.getParent();
    }
    return deeper;
  }

  private int depth(Node node) {
    return depths.getOrDefault(node, 0);
  }
}
