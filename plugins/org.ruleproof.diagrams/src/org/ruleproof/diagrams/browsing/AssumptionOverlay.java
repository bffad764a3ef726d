package org.ruleproof.diagrams.browsing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.ar.AlgorithmA;
import org.ruleproof.core.forms.ar.ArGraph;
import org.ruleproof.diagrams.builders.StatusColouring;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;

/** Shows what Algorithm A derives when items are tried as selected or unselected. */
record AssumptionOverlay(Graph graph, ActionResponse model) {
  void show(Map<String, Boolean> trials, Overlay overlay) {
    AlgorithmA q = new AlgorithmA(model.graph());
    boolean consistent = q.assumeFixed();
    Map<Node, State> before = StatusColouring.states(graph, model, q);
    List<String> ids = graph.getNodes().stream().map(Node::getId).toList();
    Map<Node, Boolean> tried = new LinkedHashMap<>();
    for (Map.Entry<String, Boolean> trial : trials.entrySet()) {
      int node = ids.indexOf(trial.getKey());
      if (node >= 0) {
        tried.put(graph.getNodes().get(node), trial.getValue());
        consistent =
            consistent && q.assume(node, trial.getValue() ? ArGraph.SELECTED : ArGraph.UNSELECTED);
      }
    }
    if (tried.isEmpty()) {
      return;
    }
    Map<Node, State> derived = StatusColouring.states(graph, model, q);
    derived.keySet().removeAll(before.keySet());
    light(derived, tried.keySet(), overlay);
    // The solver may know a status that propagation does not get to.
    boolean agrees =
        derived.entrySet().stream()
            .allMatch(
                each ->
                    each.getKey().getState() == State.PLAIN
                        || each.getKey().getState() == each.getValue());
    derived.keySet().removeAll(tried.keySet());
    overlay.message =
        "With "
            + words(tried)
            + ": "
            + (consistent && agrees ? effects(derived) : "the rules contradict each other")
            + ".";
  }

  private void light(Map<Node, State> derived, Set<Node> tried, Overlay overlay) {
    Map<String, State> states = new HashMap<>();
    derived.forEach((node, state) -> states.put(node.getId(), state));
    overlay.decorations.add(
        copy ->
            copy.getNodes()
                .forEach(
                    node -> node.setState(states.getOrDefault(node.getId(), node.getState()))));
    overlay.lit.clear();
    overlay.lit.addAll(derived.keySet());
    overlay.lit.addAll(tried);
    overlay.selected.addAll(tried);
    graph.getEdges().stream()
        .filter(edge -> overlay.lit.contains(edge.getFrom()) && overlay.lit.contains(edge.getTo()))
        .forEach(overlay.lit::add);
  }

  private static String words(Map<Node, Boolean> tried) {
    return tried.entrySet().stream()
        .map(each -> each.getKey().getLabel() + (each.getValue() ? " selected" : " unselected"))
        .collect(Collectors.joining(" and "));
  }

  private static String effects(Map<Node, State> derived) {
    StringJoiner effects =
        new StringJoiner("; ").setEmptyValue("nothing propagates to another item");
    for (State state : List.of(State.ALWAYS, State.NEVER)) {
      List<Node> items =
          derived.keySet().stream()
              .filter(node -> node.getKind() == NodeKind.ACTION && derived.get(node) == state)
              .toList();
      if (!items.isEmpty()) {
        effects.add(
            FocusHighlighter.names(items)
                + (state == State.ALWAYS ? " must be selected" : " cannot be selected"));
      }
    }
    return effects.toString();
  }
}
