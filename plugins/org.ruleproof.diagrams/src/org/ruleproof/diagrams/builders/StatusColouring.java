package org.ruleproof.diagrams.builders;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.ar.AlgorithmA;
import org.ruleproof.core.forms.ar.AlgorithmB;
import org.ruleproof.core.forms.ar.ArGraph;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

/** Fills the nodes of an A/R diagram with their possible status. */
public final class StatusColouring {
  static final String CONTRADICTION = "The rules contradict each other, so no status is shown.";

  private static final long MOST_PROBING = 10_000_000;

  private StatusColouring() {}

  /**
   * Runs Algorithms A and B, starting from what the solver has found about the items. Every status
   * shown is true; without the solver's findings, some that are fixed may be shown as open.
   */
  public static void fill(
      Graph diagram, ActionResponse model, Diagnosis diagnosis, Cancellation cancellation) {
    List<Node> nodes = diagram.getNodes();
    int[] items =
        IntStream.range(0, model.nodes().size())
            .filter(i -> nodes.get(i).getKind() == NodeKind.ACTION)
            .toArray();
    AlgorithmA q = new AlgorithmA(model.graph());
    if (isFoundInconsistent(diagnosis)
        || !q.assumeFixed()
        || !assumeFindings(q, items, model, diagnosis.findings())
        || (isQuickToProbe(model) && !AlgorithmB.probe(q, items, cancellation))) {
      Graphs.remark(diagram, CONTRADICTION);
      return;
    }
    states(diagram, model, q).forEach(Node::setState);
  }

  /** The nodes whose status {@code q} fixes, responses included. */
  public static Map<Node, State> states(Graph diagram, ActionResponse model, AlgorithmA q) {
    Map<Node, State> states = new LinkedHashMap<>();
    for (int node = 0; node < model.nodes().size(); node++) {
      if (q.status(node) != ArGraph.EITHER) {
        states.put(
            diagram.getNodes().get(node),
            q.status(node) == ArGraph.SELECTED ? State.ALWAYS : State.NEVER);
      }
    }
    diagram.getEdges().stream()
        .filter(edge -> edge.getTo().getKind() == NodeKind.RESPONSE)
        .collect(Collectors.groupingBy(Edge::getTo))
        .forEach(
            (response, edges) -> {
              if (edges.stream().anyMatch(edge -> states.get(edge.getFrom()) == State.ALWAYS)) {
                states.put(response, State.ALWAYS);
              } else if (edges.stream()
                  .allMatch(edge -> states.get(edge.getFrom()) == State.NEVER)) {
                states.put(response, State.NEVER);
              }
            });
    return states;
  }

  /** The options of a group exclude each other, so each is tried alone and may cross the graph. */
  private static boolean isQuickToProbe(ActionResponse model) {
    long largest = model.groups().stream().mapToInt(group -> group.nodes().size()).max().orElse(0);
    return largest * model.nodes().size() <= MOST_PROBING;
  }

  static boolean isFoundInconsistent(Diagnosis diagnosis) {
    return diagnosis.findings().stream()
        .anyMatch(
            found ->
                found.code() == Code.INCONSISTENT
                    && found.place().equals(diagnosis.block().place()));
  }

  private static boolean assumeFindings(
      AlgorithmA q, int[] items, ActionResponse model, List<Finding> findings) {
    Map<Span, List<Integer>> itemsAt =
        Arrays.stream(items)
            .boxed()
            .collect(Collectors.groupingBy(item -> model.nodes().get(item).place()));
    for (Finding finding : findings) {
      boolean always = finding.code() == Code.ALWAYS_SELECTED;
      if (always || finding.code() == Code.NEVER_SELECTED) {
        for (int item : itemsAt.getOrDefault(finding.place(), List.of())) {
          String name = model.nodes().get(item).label();
          // An item of a group is never selected in any entry, but "always" only if there is one.
          boolean isMeant =
              finding.subject().equals(name)
                  || (!always && finding.subject().equals(SectionFrames.declared(name)));
          if (isMeant && !q.assume(item, always ? ArGraph.SELECTED : ArGraph.UNSELECTED)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
