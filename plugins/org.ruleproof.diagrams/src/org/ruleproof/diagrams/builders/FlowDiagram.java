package org.ruleproof.diagrams.builders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ruleproof.core.dataflow.Bubble;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;

/**
 * Draws a data flow diagram as Wahls, Baker and Leavens do (section 2.1), with its first tokens.
 */
public final class FlowDiagram {
  private FlowDiagram() {}

  public static Graph of(Dataflow diagram) {
    GraphBuilder builder = new GraphBuilder(GraphKind.DATAFLOW, diagram.name());
    Map<String, Node> nodes = new HashMap<>();
    diagram
        .terminators()
        .forEach(
            each ->
                nodes.put(
                    each.name(),
                    builder.node(NodeKind.TERMINATOR, each.name(), each.name(), each.place())));
    for (Bubble bubble : diagram.bubbles()) {
      Node node = builder.node(NodeKind.BUBBLE, bubble.name(), bubble.name(), bubble.place());
      bubble.rules().forEach(rule -> GraphPlaces.actOn(node, rule.place()));
      nodes.put(bubble.name(), node);
    }
    for (Flow flow : diagram.flows()) {
      Edge edge =
          builder.edge(
              flow.persistent() ? EdgeKind.PERSISTENT : EdgeKind.CONSUMABLE,
              Objects.requireNonNull(nodes.get(flow.source())),
              Objects.requireNonNull(nodes.get(flow.target())),
              flow.name(),
              flow.place());
      edge.setCaption(flow.name() + ": " + flow.type());
      show(flow.tokens(), edge);
    }
    return builder.graph();
  }

  /** Writes tokens under a flow's name, first to leave first. Its tooltip has room for more. */
  public static void show(List<Value> tokens, Edge flow) {
    String some = tokens.stream().limit(50).map(Value::toString).collect(Collectors.joining(", "));
    String all = "[" + some + "]";
    String count = tokens.size() == 1 ? "1 token" : tokens.size() + " tokens";
    boolean fits = all.length() <= LabelLayout.TOKEN_LETTERS;
    flow.setDetail(
        tokens.isEmpty()
            ? ""
            : fits
                ? all
                : LabelLayout.shortened(tokens.size() + " × " + all, LabelLayout.TOKEN_LETTERS));
    flow.setTooltip(
        flow.getCaption()
            + "\n"
            + count
            + (tokens.isEmpty() ? "" : ": " + LabelLayout.shortened(some, 400)));
  }
}
