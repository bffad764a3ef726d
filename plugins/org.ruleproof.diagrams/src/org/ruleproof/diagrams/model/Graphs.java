package org.ruleproof.diagrams.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;

/** Small questions about graphs, and copies of their parts. */
public final class Graphs {
  private Graphs() {}

  public static Stream<Element> elements(Graph graph) {
    return Stream.concat(graph.getNodes().stream(), graph.getEdges().stream());
  }

  /** The number of nodes and edges together. */
  public static int size(Graph graph) {
    return graph.getNodes().size() + graph.getEdges().size();
  }

  /** What a person would call the diagram, such as "Loan: A/R graph". */
  public static String title(Graph graph) {
    return graph.getBlock() + ": " + title(graph.getKind());
  }

  public static String title(GraphKind kind) {
    return switch (kind) {
      case AR -> "A/R graph";
      case DEPENDENCIES -> "Dependency graph";
      case TREE -> "And/or tree";
      case DATAFLOW -> "Data flow diagram";
      case PETRI -> "Petri net";
    };
  }

  public static List<Node> nodesOf(Collection<? extends Element> elements) {
    return elements.stream().filter(Node.class::isInstance).map(Node.class::cast).toList();
  }

  /** The elements, and both ends of each edge among them. */
  public static Set<Element> withEnds(Collection<? extends Element> elements) {
    Set<Element> all = new LinkedHashSet<>(elements);
    for (Element element : elements) {
      if (element instanceof Edge edge) {
        all.add(edge.getFrom());
        all.add(edge.getTo());
      }
    }
    return all;
  }

  /** Adds a sentence to the graph's note. */
  public static void remark(Graph graph, String sentence) {
    graph.setNote((graph.getNote() + " " + sentence).strip());
  }

  /** A copy of some nodes and the edges between them. Each counts the neighbours that it lost. */
  public static Graph part(Graph whole, Set<Node> kept) {
    Graph part = new GraphBuilder(whole.getKind(), whole.getBlock()).graph();
    part.setNote(whole.getNote());
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    part.getNodes()
        .addAll(copier.copyAll(whole.getNodes().stream().filter(kept::contains).toList()));
    Map<Node, Set<Node>> lost = new HashMap<>();
    for (Edge edge : whole.getEdges()) {
      boolean hasFrom = kept.contains(edge.getFrom());
      boolean hasTo = kept.contains(edge.getTo());
      if (hasFrom && hasTo) {
        part.getEdges().add((Edge) copier.copy(edge));
      } else if (hasFrom || hasTo) {
        lost.computeIfAbsent(hasFrom ? edge.getFrom() : edge.getTo(), node -> new HashSet<>())
            .add(hasFrom ? edge.getTo() : edge.getFrom());
      }
    }
    copier.copyReferences();
    lost.forEach(
        (node, neighbours) ->
            ((Node) Objects.requireNonNull(copier.get(node)))
                .setHidden(node.getHidden() + neighbours.size()));
    return part;
  }
}
