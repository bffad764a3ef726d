package org.ruleproof.diagrams.browsing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.Firing;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.Stepper;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.diagrams.builders.FlowDiagram;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

/** Shows on a data flow diagram the configuration that a run has reached. */
record ConfigurationOverlay(Graph graph, Dataflow diagram) {
  void show(Run run, Overlay overlay, Budget budget) {
    Stepper stepper = new Stepper(diagram, budget);
    boolean possible = stepper.replay(run.steps().subList(0, run.taken()));
    Map<String, ListValue> tokens = stepper.tokens();
    Set<String> working = stepper.working().keySet();
    overlay.decorations.add(copy -> decorate(copy, tokens, working));
    if (possible) {
      stepper
          .enabled()
          .forEach(
              step ->
                  overlay.firings.add(new Picture.Firing(bubble(step).getId(), step.toString())));
    }
    List<Firing> trace = stepper.trace();
    if (!trace.isEmpty()) {
      Firing last = trace.get(trace.size() - 1);
      Set<String> touched = last.flows().stream().map(Flow::name).collect(Collectors.toSet());
      overlay.lit.clear();
      overlay.selected.clear();
      overlay.selected.add(bubble(last));
      graph.getEdges().stream()
          .filter(flow -> touched.contains(flow.getLabel()))
          .forEach(overlay.selected::add);
      last.flows().stream()
          .filter(flow -> flow.declared().isStore())
          .map(flow -> flow.declared().name())
          .distinct()
          .forEach(
              store ->
                  graph.getNodes().stream()
                      .filter(node -> isStore(node, store))
                      .forEach(overlay.selected::add));
      overlay.message =
          "Step "
              + trace.size()
              + " of "
              + run.steps().size()
              + loop(run)
              + ": "
              + last
              + "."
              + outcome(stepper);
    }
    if (!possible) {
      overlay.message = "The rules no longer allow step " + (trace.size() + 1) + " of this run.";
    }
  }

  private static String loop(Run run) {
    int last = run.steps().size();
    int first = last - run.loop() + 1;
    return run.loop() == 0
        ? ""
        : run.loop() == 1
            ? " (step %s repeats for ever)".formatted(last)
            : " (steps %s to %s repeat for ever)".formatted(first, last);
  }

  private static boolean isStore(Node node, String name) {
    return Graphs.isStore(node) && node.getLabel().equals(name);
  }

  private Node bubble(Firing step) {
    String name = step.bubble().name();
    return graph.getNodes().stream()
        .filter(node -> node.getKind() == NodeKind.BUBBLE && node.getLabel().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private void decorate(Graph copy, Map<String, ListValue> tokens, Set<String> working) {
    for (Edge flow : copy.getEdges()) {
      Optional.ofNullable(tokens.get(flow.getLabel()))
          .ifPresent(held -> FlowDiagram.show(held.elements(), flow));
    }
    for (Node node : copy.getNodes()) {
      diagram.declared().stream()
          .filter(store -> store.isStore() && isStore(node, store.name()))
          .forEach(
              store ->
                  FlowDiagram.show(
                      store, number -> List.of(diagram.flows().get(number).valueIn(tokens)), node));
      if (node.getKind() == NodeKind.BUBBLE && working.contains(node.getLabel())) {
        node.setState(State.WORKING);
        node.setDetail("working");
      }
    }
  }

  private static String outcome(Stepper stepper) {
    String faults =
        stepper.findings().stream()
            .map(finding -> " " + FindingGraph.sentence(finding))
            .collect(Collectors.joining());
    return faults + (stepper.isFinal() ? " Nothing can fire any more." : "");
  }
}
