package org.ruleproof.diagrams.browsing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/** What is laid over a graph for one request. The graph itself stays as it was derived. */
final class Overlay {
  final Set<Element> lit = new LinkedHashSet<>();
  final Set<Element> selected = new LinkedHashSet<>();

  /** Changes to make in the copy of the graph that is shown. */
  final List<Consumer<Graph>> decorations = new ArrayList<>();

  final List<Picture.Firing> firings = new ArrayList<>();
  String message = "";

  /**
   * What is folded away lends its emphasis to its box. A range can be selected, and is in no graph.
   */
  Emphasis emphasis(Overview overview, Hierarchy hierarchy, Focus focus) {
    Set<String> picked = inSight(selected, overview, hierarchy);
    if (focus instanceof Focus.OnElement on && selected.isEmpty()) {
      picked.add(on.id());
    }
    Set<String> shining = inSight(lit, overview, hierarchy);
    for (Edge edge : overview.graph().getEdges()) {
      if ((Graphs.isFolded(edge.getFrom()) || Graphs.isFolded(edge.getTo()))
          && shining.contains(edge.getFrom().getId())
          && shining.contains(edge.getTo().getId())) {
        shining.add(edge.getId());
      }
    }
    return new Emphasis(shining, picked);
  }

  private static Set<String> inSight(
      Set<Element> elements, Overview overview, Hierarchy hierarchy) {
    Set<String> ids = elements.stream().map(Element::getId).collect(Collectors.toSet());
    return Graphs.elements(overview.graph())
        .filter(
            each ->
                ids.contains(each.getId())
                    || (each instanceof Node box
                        && Graphs.isFolded(box)
                        && hierarchy.holdsAny(box.getId(), ids)))
        .map(Element::getId)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
