package org.ruleproof.diagrams.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/** The order in which the variables of a dependency graph are worked out (Lafuente, section 7). */
public final class ProcessingOrder {
  private final Graph graph;
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final int[] component;

  /** The components that hold more than functions. Only functions may depend on themselves. */
  private final BitSet holdsValue = new BitSet();

  public ProcessingOrder(Graph graph) {
    this.graph = graph;
    graph.getNodes().forEach(node -> numbers.put(node, numbers.size()));
    Digraph uses = new Digraph(numbers.size());
    graph.getEdges().forEach(edge -> uses.addEdge(number(edge.getFrom()), number(edge.getTo())));
    component = uses.components();
    graph.getNodes().stream()
        .filter(node -> node.getKind() != NodeKind.FUNCTION)
        .forEach(node -> holdsValue.set(component[number(node)]));
  }

  /** Marks the cycles, and writes its step under each variable that has one. */
  public void annotate() {
    for (Edge edge : graph.getEdges()) {
      if (isInner(edge) && holdsValue.get(component[number(edge.getTo())])) {
        edge.setCyclic(true);
        edge.getTo().setCyclic(true);
      }
    }
    List<Node> order = order();
    for (int step = 0; step < order.size(); step++) {
      order.get(step).setDetail("step " + (step + 1));
    }
  }

  /** The variables, each after those that it uses. What a cycle feeds has no place in it. */
  public List<Node> order() {
    // Functions that call each other count as one node: the first of them.
    int[] first = new int[component.length];
    for (int node = component.length - 1; node >= 0; node--) {
      first[component[node]] = node;
    }
    ToIntFunction<Node> merged =
        node ->
            holdsValue.get(component[number(node)]) ? number(node) : first[component[number(node)]];
    Digraph uses = new Digraph(component.length);
    for (Edge edge : graph.getEdges()) {
      if (!isInner(edge) || holdsValue.get(component[number(edge.getTo())])) {
        uses.addEdge(merged.applyAsInt(edge.getFrom()), merged.applyAsInt(edge.getTo()));
      }
    }
    return Arrays.stream(uses.topologicalOrder())
        .mapToObj(graph.getNodes()::get)
        .filter(node -> node.getKind() == NodeKind.VARIABLE)
        .toList();
  }

  private boolean isInner(Edge edge) {
    return component[number(edge.getFrom())] == component[number(edge.getTo())];
  }

  private int number(Node node) {
    return Objects.requireNonNull(numbers.get(node));
  }
}
