package org.ruleproof.diagrams.browsing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.diagrams.model.Neighbourhood;
import org.ruleproof.diagrams.model.NodeFolding;

/**
 * Answers one reader's requests. It keeps the last graph and layout, so that what does not change
 * them costs little and moves nothing. One thread at a time may use it.
 */
public final class Browser {

  private record Derived(
      Diagnosis diagnosis, Graph graph, IncidentEdges adjacency, FocusHighlighter spotlight) {}

  private record Placed(List<?> key, Layout layout) {}

  private @Nullable Derived derived;
  private @Nullable Placed placed;

  /** The IDs of the nodes that a large graph is drawn around. */
  private Set<String> centre = Set.of();

  public Picture picture(Diagnosis diagnosis, Request request, Budget budget) {
    Derived whole = derive(diagnosis, request.kind(), budget);
    Overlay overlay = new Overlay();
    whole.spotlight.shine(request.focus(), overlay);
    if (!request.trials().isEmpty() && diagnosis.block() instanceof FormBlock form) {
      new AssumptionOverlay(whole.graph, new ActionResponse(form.form()))
          .show(request.trials(), overlay);
    }
    if (diagnosis.block() instanceof Dataflow diagram
        && diagram.quickFindings().stream()
            .noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      new ConfigurationOverlay(whole.graph, diagram).show(request.run(), overlay, budget);
    }
    boolean partial = Neighbourhood.isNeeded(whole.graph);
    Set<Node> nodes =
        partial
            ? neighbourhood(whole, request.focus(), overlay)
            : new HashSet<>(whole.graph.getNodes());
    for (Node node : whole.graph.getNodes()) {
      if (request.folded().contains(node.getId()) && nodes.contains(node)) {
        nodes.removeAll(NodeFolding.under(node, whole.graph, whole.adjacency));
      }
    }
    Graph shown = Neighbourhood.shown(whole.graph, nodes);
    overlay.decorations.forEach(decoration -> decoration.accept(shown));
    Layout layout = layOut(shown, budget);
    Emphasis emphasis = overlay.emphasis();
    String message = (overlay.message + " " + shown.getNote()).strip();
    return new Picture(
        shown,
        partial,
        layout,
        emphasis,
        Scene.of(shown, layout, emphasis),
        message,
        request.run(),
        List.copyOf(overlay.firings));
  }

  private Derived derive(Diagnosis diagnosis, GraphKind kind, Budget budget) {
    Derived last = derived;
    if (last == null || last.diagnosis != diagnosis || last.graph.getKind() != kind) {
      Graph graph = Diagrams.graph(diagnosis, kind, Audience.PERSON, budget);
      IncidentEdges adjacency = new IncidentEdges(graph);
      last = new Derived(diagnosis, graph, adjacency, new FocusHighlighter(graph, adjacency));
      derived = last;
    }
    return last;
  }

  /** It follows the focus, but stays put for a plain click and for a focus on nothing. */
  private Set<Node> neighbourhood(Derived whole, Focus focus, Overlay overlay) {
    Set<Element> focused = focus instanceof Focus.OnFinding ? overlay.lit : overlay.selected;
    if (!focused.isEmpty() && !(focus instanceof Focus.OnElement on && !on.travel())) {
      centre =
          Graphs.nodesOf(Graphs.withEnds(focused)).stream()
              .map(Node::getId)
              .collect(Collectors.toSet());
    }
    List<Node> all = whole.graph.getNodes();
    List<Node> middle = all.stream().filter(node -> centre.contains(node.getId())).toList();
    return Neighbourhood.around(
        middle.isEmpty() ? Neighbourhood.start(whole.graph) : middle, whole.adjacency);
  }

  private Layout layOut(Graph shown, Cancellation cancellation) {
    List<?> key = Layout.key(shown);
    Placed last = placed;
    if (last == null || !last.key.equals(key)) {
      last = new Placed(key, Layout.of(shown, cancellation));
      placed = last;
    }
    return last.layout;
  }
}
