package org.ruleproof.diagrams.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.GraphPackage;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;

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
      case FEATURES -> "Feature diagram";
      case FLOW -> "Flow of questions";
      case FINDING -> "Finding";
    };
  }

  /** Whether it stands for all that folds into it. */
  public static boolean isFolded(Node node) {
    return !node.getSummary().isEmpty();
  }

  /** Whether it is drawn around its members. */
  public static boolean isFrame(Node node) {
    return node.getKind() == NodeKind.SECTION && !isFolded(node);
  }

  /** Says what a node folds into; with no parent, it stands at the top. */
  public static void nest(Node node, @Nullable Node parent) {
    node.eSet(GraphPackage.Literals.NODE__PARENT, parent);
  }

  /** The innermost frame that is drawn around a node. */
  public static @Nullable Node frameOf(Node node) {
    // A feature model has no frames, and may be very deep.
    Node above = node.getKind() == NodeKind.FEATURE ? null : node.getParent();
    while (above != null && !isFrame(above)) {
      above = above.getParent();
    }
    return above;
  }

  /** Whether it is a part of a rule, and nothing that has a name. */
  public static boolean isConnective(Node node) {
    return switch (node.getKind()) {
      case AND, OR, NOT, COMPARISON, TRANSITION, RULE -> true;
      default -> false;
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

  /** The nodes of that name; where there is none, those that are called so within a menu. */
  public static List<Node> named(Graph graph, String name) {
    List<Element> exact = elements(graph).filter(element -> isCalled(element, name)).toList();
    return exact.isEmpty()
        ? graph.getNodes().stream().filter(node -> node.getLabel().endsWith("." + name)).toList()
        : nodesOf(withEnds(exact));
  }

  /**
   * A graph of copies of some elements, which must include the ends of each edge among them. A node
   * whose parent is left out has none.
   */
  public static Graph copy(Graph whole, Collection<? extends Element> elements) {
    Graph part = new GraphBuilder(whole.getKind(), whole.getBlock()).graph();
    part.setNote(whole.getNote());
    part.setHeading(whole.getHeading());
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    Collection<? extends Element> copies = copier.copyAll(elements);
    copier.copyReferences();
    for (Element copy : copies) {
      if (copy instanceof Node node) {
        part.getNodes().add(node);
      } else {
        part.getEdges().add((Edge) copy);
      }
    }
    return part;
  }

  /** A copy of some nodes and the edges between them. Each counts the neighbours that it lost. */
  public static Graph part(Graph whole, Set<Node> kept) {
    List<Element> elements = new ArrayList<>();
    whole.getNodes().stream().filter(kept::contains).forEach(elements::add);
    Map<String, Set<Node>> lost = new HashMap<>();
    for (Edge edge : whole.getEdges()) {
      boolean hasFrom = kept.contains(edge.getFrom());
      boolean hasTo = kept.contains(edge.getTo());
      if (hasFrom && hasTo) {
        elements.add(edge);
      } else if (hasFrom || hasTo) {
        lost.computeIfAbsent(
                (hasFrom ? edge.getFrom() : edge.getTo()).getId(), id -> new HashSet<>())
            .add(hasFrom ? edge.getTo() : edge.getFrom());
      }
    }
    Graph part = copy(whole, elements);
    part.getNodes()
        .forEach(node -> node.setHidden(lost.getOrDefault(node.getId(), Set.of()).size()));
    return part;
  }

  /** Flows have names too, and a place of a Petri net goes by the name of its node. */
  private static boolean isCalled(Element element, String name) {
    if (element instanceof Edge edge) {
      return isFlow(edge) && edge.getLabel().equals(name);
    }
    String label = element.getLabel();
    return label.equals(name)
        || (((Node) element).getKind() == NodeKind.PLACE
            && (label.equals(name + " = 0") || label.equals(name + " = 1")));
  }

  public static boolean isFlow(Edge edge) {
    return edge.getKind() == EdgeKind.CONSUMABLE || edge.getKind() == EdgeKind.PERSISTENT;
  }

  public static boolean isStore(Node node) {
    return node.getKind() == NodeKind.VARIABLE
        && node.eContainer() instanceof Graph graph
        && graph.getKind() == GraphKind.DATAFLOW;
  }
}
