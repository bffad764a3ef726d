package org.ruleproof.diagrams.atlas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.Node;

/**
 * Updates the graphs of an atlas in place, so that whatever refers to an element goes on doing so.
 */
public final class Atlases {
  private Atlases() {}

  public static Optional<Graph> find(Atlas atlas, String id) {
    return atlas.getGraphs().stream().filter(graph -> graph.getId().equals(id)).findFirst();
  }

  /** Makes the graph with the fresh one's ID equal to it, and returns the IDs of the new nodes. */
  public static Set<String> merge(Atlas atlas, Graph fresh) {
    Graph graph = find(atlas, fresh.getId()).orElseGet(GraphFactory.eINSTANCE::createGraph);
    copyAttributes(fresh, graph);
    Set<String> before = graph.getNodes().stream().map(Node::getId).collect(Collectors.toSet());
    Map<String, Node> nodes =
        merge(graph.getNodes(), fresh.getNodes(), GraphFactory.eINSTANCE::createNode);
    Map<String, Edge> edges =
        merge(graph.getEdges(), fresh.getEdges(), GraphFactory.eINSTANCE::createEdge);
    for (Edge edge : fresh.getEdges()) {
      Edge kept = Objects.requireNonNull(edges.get(edge.getId()));
      kept.setFrom(Objects.requireNonNull(nodes.get(edge.getFrom().getId())));
      kept.setTo(Objects.requireNonNull(nodes.get(edge.getTo().getId())));
    }
    if (graph.eContainer() == null) {
      atlas.getGraphs().add(graph);
    }
    return nodes.keySet().stream().filter(id -> !before.contains(id)).collect(Collectors.toSet());
  }

  private static <E extends Element> Map<String, E> merge(
      List<E> kept, List<E> fresh, Supplier<E> create) {
    Set<String> wanted = fresh.stream().map(Element::getId).collect(Collectors.toSet());
    kept.removeAll(kept.stream().filter(element -> !wanted.contains(element.getId())).toList());
    Map<String, E> byId = new HashMap<>();
    kept.forEach(element -> byId.put(element.getId(), element));
    for (E model : fresh) {
      E element = byId.computeIfAbsent(model.getId(), id -> create.get());
      copyAttributes(model, element);
      if (!EcoreUtil.equals(element.getPlaces(), model.getPlaces())) {
        element.getPlaces().clear();
        element.getPlaces().addAll(EcoreUtil.copyAll(model.getPlaces()));
      }
      if (element.eContainer() == null) {
        kept.add(element);
      }
    }
    return byId;
  }

  private static void copyAttributes(EObject from, EObject to) {
    for (EAttribute attribute : from.eClass().getEAllAttributes()) {
      if (!Objects.equals(from.eGet(attribute), to.eGet(attribute))) {
        to.eSet(attribute, from.eGet(attribute));
      }
    }
  }
}
