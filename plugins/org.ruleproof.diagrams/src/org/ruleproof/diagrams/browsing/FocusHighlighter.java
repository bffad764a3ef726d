package org.ruleproof.diagrams.browsing;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.diagrams.model.PlaceIndex;
import org.ruleproof.diagrams.model.ProcessingOrder;

/** Works out what a focus selects and lights up in one graph. */
final class FocusHighlighter {
  private static final int MOST_NAMES = 12;

  private final Graph graph;
  private final Supplier<IncidentEdges> edges;
  private final Supplier<PlaceIndex> index;

  FocusHighlighter(Graph graph) {
    this.graph = graph;
    edges = Suppliers.memoize(() -> new IncidentEdges(graph));
    index = Suppliers.memoize(() -> new PlaceIndex(graph));
  }

  void shine(Focus focus, Overlay overlay) {
    if (focus instanceof Focus.Search search) {

      search(search, overlay);
    } else if (focus instanceof Focus.Caret caret) {
      select(index.get().nearest(caret.place()), overlay);
    } else if (focus instanceof Focus.OnElement on) {
      select(
          Graphs.elements(graph).filter(element -> element.getId().equals(on.id())).toList(),
          overlay);
    }
  }

  /** A few names as a list, with a count of the rest. */
  static String names(List<Node> nodes) {
    String first =
        nodes.stream().limit(MOST_NAMES).map(Node::getLabel).collect(Collectors.joining(", "));
    return nodes.size() <= MOST_NAMES
        ? first
        : first + " and " + (nodes.size() - MOST_NAMES) + " more";
  }

  private void select(List<Element> elements, Overlay overlay) {
    overlay.selected.addAll(elements);
    List<Node> nodes = Graphs.nodesOf(elements);
    if (graph.getKind() == GraphKind.DEPENDENCIES
        && nodes.size() == 1
        && nodes.get(0).getKind() != NodeKind.SECTION) {
      recompute(nodes.get(0), overlay);
    }
  }

  /** The paper's {@code recomp}, in the order of processing. */
  private void recompute(Node changed, Overlay overlay) {
    IncidentEdges adjacency = edges.get();
    Set<Node> stale = adjacency.reach(List.of(changed), (node, edge) -> edge.getFrom() == node);
    for (Node node : stale) {
      overlay.lit.add(node);
      adjacency.edges(node).stream()
          .filter(edge -> edge.getFrom() == node)
          .forEach(overlay.lit::add);
    }
    stale.remove(changed);
    List<Node> ordered =
        new ProcessingOrder(graph).order().stream().filter(stale::contains).toList();
    boolean allOrdered =
        ordered.size()
            == stale.stream().filter(node -> node.getKind() != NodeKind.FUNCTION).count();
    String effect =
        stale.isEmpty()
            ? "recomputes nothing"
            : allOrdered && !ordered.isEmpty()
                ? "recomputes " + names(ordered)
                : "reaches " + names(List.copyOf(stale));
    overlay.message = "A change of " + changed.getLabel() + " " + effect + ".";
  }

  private void search(Focus.Search search, Overlay overlay) {
    String text = search.text().strip().toLowerCase(Locale.ROOT);
    List<Element> found =
        Graphs.elements(graph)
            .filter(element -> element instanceof Node || graph.getKind() == GraphKind.DATAFLOW)
            .filter(element -> element.getCaption().toLowerCase(Locale.ROOT).contains(text))
            .sorted(Comparator.comparing(element -> !element.getLabel().equalsIgnoreCase(text)))
            .toList();
    if (found.isEmpty()) {
      overlay.message = "Nothing here is called that.";
      return;
    }
    int turn = search.turn() % found.size();
    overlay.lit.addAll(found);
    overlay.selected.add(found.get(turn));
    overlay.message =
        found.get(turn).getLabel() + ": match " + (turn + 1) + " of " + found.size() + ".";
  }
}
