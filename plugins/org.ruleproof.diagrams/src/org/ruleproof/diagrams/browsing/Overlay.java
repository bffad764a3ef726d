package org.ruleproof.diagrams.browsing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;

/** What is laid over a graph for one request. The graph itself stays as it was derived. */
final class Overlay {
  final Set<Element> lit = new LinkedHashSet<>();
  final Set<Element> selected = new LinkedHashSet<>();

  /** Changes to make in the copy of the graph that is shown. */
  final List<Consumer<Graph>> decorations = new ArrayList<>();

  final List<Picture.Firing> firings = new ArrayList<>();
  String message = "";

  Emphasis emphasis() {
    return new Emphasis(ids(lit), ids(selected));
  }

  private static Set<String> ids(Set<Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.toSet());
  }
}
