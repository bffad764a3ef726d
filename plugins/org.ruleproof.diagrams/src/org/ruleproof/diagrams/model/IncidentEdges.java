package org.ruleproof.diagrams.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/** The edges at each node of a graph. */
public final class IncidentEdges {
  private final Map<Node, List<Edge>> edges = new HashMap<>();

  public IncidentEdges(Graph graph) {
    for (Edge edge : graph.getEdges()) {
      edges.computeIfAbsent(edge.getFrom(), node -> new ArrayList<>()).add(edge);
      if (edge.getTo() != edge.getFrom()) {
        edges.computeIfAbsent(edge.getTo(), node -> new ArrayList<>()).add(edge);
      }
    }
  }

  /** The edges into and out of a node. */
  public List<Edge> edges(Node node) {
    return edges.getOrDefault(node, List.of());
  }

  /** The nodes one edge away, in either direction, each once. */
  public List<Node> neighbours(Node node) {
    return edges(node).stream().map(edge -> otherEnd(edge, node)).distinct().toList();
  }

  /** The starts, and what they reach over the edges that may be left from a given node. */
  public Set<Node> reach(Collection<Node> starts, BiPredicate<Node, Edge> passable) {
    Set<Node> reached = new LinkedHashSet<>(starts);
    Deque<Node> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      Node node = open.remove();
      for (Edge edge : edges(node)) {
        if (passable.test(node, edge) && reached.add(otherEnd(edge, node))) {
          open.add(otherEnd(edge, node));
        }
      }
    }
    return reached;
  }

  private static Node otherEnd(Edge edge, Node node) {
    return edge.getFrom() == node ? edge.getTo() : edge.getFrom();
  }
}
