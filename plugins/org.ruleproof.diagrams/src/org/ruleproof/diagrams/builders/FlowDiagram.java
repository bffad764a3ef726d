package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.dataflow.Bubble;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.FiringRule;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.Terminator;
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
  private static final int MOST_SHOWN = 50;
  private static final int STORE_LETTERS = 56;

  private final Dataflow diagram;
  private final GraphBuilder builder;
  private final Map<String, Node> terminators = new HashMap<>();
  private final List<Node> bubbles = new ArrayList<>();

  private FlowDiagram(Dataflow diagram) {
    this.diagram = diagram;
    this.builder = new GraphBuilder(GraphKind.DATAFLOW, diagram.name());
  }

  public static Graph of(Dataflow diagram) {
    return new FlowDiagram(diagram).graph();
  }

  private Graph graph() {
    for (Terminator each : diagram.terminators()) {
      terminators.put(
          each.name(), builder.node(NodeKind.TERMINATOR, each.name(), each.name(), each.place()));
    }
    for (Bubble bubble : diagram.bubbles()) {
      Node node = builder.node(NodeKind.BUBBLE, bubble.name(), bubble.name(), bubble.place());
      bubble.rules().forEach(rule -> GraphPlaces.actOn(node, rule.place()));
      bubbles.add(node);
    }
    diagram.flows().stream().filter(flow -> !flow.declared().isStore()).forEach(this::addFlow);
    diagram.declared().stream().filter(DeclaredFlow::isStore).forEach(this::addStore);
    return builder.graph();
  }

  /** A flow that a family shares is drawn at each member. Between two families, they pair off. */
  private void addFlow(Flow flow) {
    DeclaredFlow declared = flow.declared();
    List<Node> sources = nodes(flow.source());
    List<Node> targets = nodes(flow.target());
    for (int i = 0;
        !sources.isEmpty() && !targets.isEmpty() && i < Math.max(sources.size(), targets.size());
        i++) {
      Edge edge =
          builder.edge(
              declared.isQueue() ? EdgeKind.CONSUMABLE : EdgeKind.PERSISTENT,
              sources.get(i % sources.size()),
              targets.get(i % targets.size()),
              flow.name(),
              declared.place());
      edge.setCaption(
          flow.name()
              + ": "
              + declared.type()
              + (declared.isBounded() ? " (≤ " + declared.capacity() + ")" : ""));
      show(flow.tokens(), edge);
    }
  }

  private List<Node> nodes(Flow.End end) {
    return end.isTerminator()
        ? Stream.ofNullable(terminators.get(end.name())).toList()
        : end.bubbles().mapToObj(bubbles::get).toList();
  }

  /** One node for a whole family, since which member a bubble uses may change as it runs. */
  private void addStore(DeclaredFlow store) {
    Node node = builder.node(NodeKind.VARIABLE, store.name(), store.name(), store.place());
    show(store, number -> diagram.flows().get(number).tokens(), node);
    for (Bubble first : diagram.firstBubbles()) {
      boolean reads = uses(first, store, rule -> rule.reads(diagram));
      boolean writes = uses(first, store, FiringRule::writes);
      EdgeKind kind = reads && writes ? EdgeKind.TEST_ARC : EdgeKind.DEPENDENCY;
      if (reads || writes) {
        first
            .family()
            .numbers()
            .mapToObj(bubbles::get)
            .forEach(
                bubble ->
                    builder.edge(
                        kind, writes ? bubble : node, writes ? node : bubble, "", store.place()));
      }
    }
  }

  private static boolean uses(
      Bubble bubble, DeclaredFlow store, Function<FiringRule, List<FiringRule.Mention>> how) {
    return bubble.rules().stream()
        .flatMap(rule -> how.apply(rule).stream())
        .anyMatch(use -> use.flow().equals(store));
  }

  /** Writes under a store's name the values of its members, which are given by their numbers. */
  public static void show(DeclaredFlow store, IntFunction<List<Value>> tokens, Node node) {
    StringJoiner brief = new StringJoiner(", ");
    StringJoiner whole = new StringJoiner("\n");
    store
        .family()
        .numbers()
        .limit(MOST_SHOWN)
        .forEach(
            number -> {
              for (Value value : tokens.apply(number)) {
                brief.add(value.toString());
                whole.add(
                    store.family().name(number)
                        + " = "
                        + LabelLayout.shortened(value.toString(), 400));
              }
            });
    int room = node.getDetail().isEmpty() ? STORE_LETTERS : LabelLayout.storeLetters(node);
    node.setDetail(LabelLayout.shortened(brief.toString(), room));
    node.setTooltip(store.name() + ": " + store.type() + "\n" + whole);
  }

  /** Writes tokens under a flow's name, first to leave first. Its tooltip has room for more. */
  public static void show(List<Value> tokens, Edge flow) {
    String some =
        tokens.stream().limit(MOST_SHOWN).map(Value::toString).collect(Collectors.joining(", "));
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
