package org.ruleproof.diagrams.atlas;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Updates the graphs of an atlas in place, so that whatever refers to an element goes on doing so.
 */
public final class Atlases {
  private Atlases() {}

  public static Optional<Graph> find(Atlas atlas, Address address) {
    return atlas.getGraphs().stream().filter(each -> Address.of(each).equals(address)).findFirst();
  }

  public static Optional<Graph> find(Atlas atlas, String id) {
    return atlas.getGraphs().stream().filter(graph -> graph.getId().equals(id)).findFirst();
  }

  /** The graph that an element or a sign is in, or the graph itself. */
  public static Graph graphOf(EObject part) {
    return (Graph) (part instanceof Graph ? part : part.eContainer());
  }

  /** Whether the atlas has the graph as it is. */
  public static boolean holds(Atlas atlas, Graph graph) {
    return find(atlas, graph.getId()).filter(kept -> EcoreUtil.equals(kept, graph)).isPresent();
  }

  /** Makes the graph with the fresh one's ID equal to it, and returns that graph. */
  public static Graph merge(Atlas atlas, Graph fresh) {
    Graph graph = find(atlas, fresh.getId()).orElseGet(GraphFactory.eINSTANCE::createGraph);
    copyAttributes(fresh, graph);
    merge(graph.getLinks(), fresh.getLinks(), GraphFactory.eINSTANCE::createSign);
    merge(graph.getLegend(), fresh.getLegend(), GraphFactory.eINSTANCE::createSign);
    Map<Node, Node> nodes =
        merge(graph.getNodes(), fresh.getNodes(), GraphFactory.eINSTANCE::createNode);
    nodes.forEach((model, kept) -> Graphs.nest(kept, nodes.get(model.getParent())));
    merge(graph.getEdges(), fresh.getEdges(), GraphFactory.eINSTANCE::createEdge)
        .forEach(
            (model, kept) -> {
              kept.setFrom(Objects.requireNonNull(nodes.get(model.getFrom())));
              kept.setTo(Objects.requireNonNull(nodes.get(model.getTo())));
            });
    if (graph.eContainer() == null) {
      atlas.getGraphs().add(graph);
    }
    return graph;
  }

  /** The ID of a stored element in the graph that it was derived from. */
  static String localId(Element element) {
    return element.getId().substring(graphOf(element).getId().length() + 1);
  }

  /** Gives what each fresh object has become. */
  private static <E extends EObject> Map<E, E> merge(
      EList<E> kept, List<E> fresh, Supplier<E> create) {
    Map<String, E> byId = new HashMap<>();
    kept.forEach(each -> byId.put(EcoreUtil.getID(each), each));
    Map<E, E> merged = new LinkedHashMap<>();
    for (E model : fresh) {
      E each = byId.computeIfAbsent(EcoreUtil.getID(model), id -> create.get());
      copyAttributes(model, each);
      if (model instanceof Element from
          && each instanceof Element to
          && !EcoreUtil.equals(to.getPlaces(), from.getPlaces())) {
        to.getPlaces().clear();
        to.getPlaces().addAll(EcoreUtil.copyAll(from.getPlaces()));
      }
      merged.put(model, each);
    }
    kept.retainAll(new HashSet<>(merged.values()));
    ECollections.setEList(kept, List.copyOf(merged.values()));
    return merged;
  }

  private static void copyAttributes(EObject from, EObject to) {
    for (EAttribute attribute : from.eClass().getEAllAttributes()) {
      if (!Objects.equals(from.eGet(attribute), to.eGet(attribute))) {
        to.eSet(attribute, from.eGet(attribute));
      }
    }
  }
}
