package org.ruleproof.diagrams.model;

import java.util.HashMap;
import java.util.Map;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

/** Makes a graph whose elements have distinct IDs that do not depend on where they are written. */
public final class GraphBuilder {
  private final Graph graph;
  private final Map<String, Integer> uses = new HashMap<>();

  public GraphBuilder(GraphKind kind, String block) {
    this(GraphFactory.eINSTANCE.createGraph());
    graph.setId(kind.getLiteral() + "." + escape(block));
    graph.setKind(kind);
    graph.setBlock(block);
  }

  /** One that adds to a graph, and so must add only kinds that it does not have yet. */
  public GraphBuilder(Graph graph) {
    this.graph = graph;
  }

  /**
   * Adds a node.
   *
   * @param key tells it from the others; equal keys are numbered in the order of their nodes
   */
  public Node node(NodeKind kind, String key, String label, Span place) {
    Node node = GraphFactory.eINSTANCE.createNode();
    node.setKind(kind);
    describe(node, kind.getLiteral() + "." + escape(key), label, place);
    graph.getNodes().add(node);
    return node;
  }

  /** Adds an edge, whose tooltip quotes its place. */
  public Edge edge(EdgeKind kind, Node from, Node to, String label, Span place) {
    Edge edge = GraphFactory.eINSTANCE.createEdge();
    edge.setKind(kind);
    edge.setFrom(from);
    edge.setTo(to);
    describe(edge, kind.getLiteral() + "." + from.getId() + "." + to.getId(), label, place);
    graph.getEdges().add(edge);
    return edge;
  }

  public Graph graph() {
    return graph;
  }

  private void describe(Element element, String id, String label, Span place) {
    String free = id;
    while (uses.putIfAbsent(free, 1) != null) {
      free = id + "." + uses.merge(id, 1, Integer::sum);
    }
    element.setId(free);
    element.setLabel(label);
    element.setCaption(label);
    element.setTooltip(GraphPlaces.quote(place));
    GraphPlaces.add(element, place);
  }

  /** Leaves only what XMI, SVG and PNML all take in an ID. */
  public static String escape(String key) {
    StringBuilder id = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (c == '-' || c == '.' || c == '_' || (c < 128 && Character.isLetterOrDigit(c))) {
        id.append(c);
      } else {
        id.append('_').append(Integer.toHexString(c));
      }
    }
    return id.toString();
  }
}
