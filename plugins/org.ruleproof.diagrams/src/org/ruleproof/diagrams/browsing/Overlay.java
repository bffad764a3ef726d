package org.ruleproof.diagrams.browsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

/** What is laid over a graph for one request. The graph itself stays as it was derived. */
final class Overlay {
  final Set<Element> lit = new LinkedHashSet<>();
  final Set<Element> selected = new LinkedHashSet<>();
  final Map<String, State> states = new HashMap<>();
  final Map<String, String> details = new HashMap<>();
  final List<Picture.Firing> firings = new ArrayList<>();
  String message = "";

  /** Writes the states and details onto a copy of part of the graph. */
  void decorate(Graph copy) {
    copy.getNodes()
        .forEach(node -> node.setState(states.getOrDefault(node.getId(), node.getState())));
    Graphs.elements(copy)
        .forEach(
            element ->
                element.setDetail(details.getOrDefault(element.getId(), element.getDetail())));
  }

  Emphasis emphasis() {
    return new Emphasis(ids(lit), ids(selected));
  }

  private static Set<String> ids(Set<Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.toSet());
  }
}
