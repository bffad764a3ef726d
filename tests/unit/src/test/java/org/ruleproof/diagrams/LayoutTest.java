package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.testing.Checkout;

class LayoutTest {
  @Test
  void nothingOverlapsInAnyDiagramOfThePapers() throws IOException {
    for (String name :
        List.of(
            "hidden-conflict",
            "let-order",
            "factorial",
            "cake",
            "new-account",
            "responses",
            "loan",
            "sales-tax",
            "family")) {
      Document document = Drawn.read(Files.readString(Checkout.example(name + ".rules")));
      for (Document.Part part : document.parts()) {
        Diagnosis diagnosis = new Diagnosis(part.block(), List.of(), false);
        for (GraphKind kind : Diagrams.kinds(part.block())) {
          assertLegible(Diagrams.graph(diagnosis, kind, Audience.PERSON, Budget.STANDARD));
        }
      }
    }
  }

  @Test
  void nothingOverlapsInRandomGraphs() {
    Random random = new Random(3);
    List<GraphKind> layered = GraphKind.VALUES.stream().filter(Layouter::isLayered).toList();
    for (int round = 0; round < 60; round++) {
      GraphBuilder builder = new GraphBuilder(layered.get(round % layered.size()), "Random");
      List<Node> nodes = new ArrayList<>();
      for (int count = 1 + random.nextInt(12); count > 0; count--) {
        NodeKind kind = NodeKind.get(random.nextInt(NodeKind.VALUES.size()));
        nodes.add(builder.node(kind, "n", "W".repeat(1 + random.nextInt(9)), Span.NONE));
      }
      for (int count = random.nextInt(18); count > 0; count--) {
        EdgeKind kind = EdgeKind.get(random.nextInt(EdgeKind.VALUES.size()));
        builder.edge(
            kind,
            nodes.get(random.nextInt(nodes.size())),
            nodes.get(random.nextInt(nodes.size())),
            "x".repeat(random.nextInt(6)),
            Span.NONE);
      }
      assertLegible(builder.graph());
    }
  }

  @Test
  void childrenStandUnderTheirParentInWrittenOrder() throws IOException {
    Graph tree = Drawn.example("cake.rules").graph(GraphKind.TREE);
    Layout layout = new Layouter(Room.UNBOUNDED, Cancellation.NEVER).layOut(tree);

    Map<Node, List<Edge>> children =
        tree.getEdges().stream()
            .filter(edge -> edge.getKind() == EdgeKind.CHILD)
            .collect(Collectors.groupingBy(Edge::getFrom));
    assertThat(children)
        .hasSize(3)
        .allSatisfy(
            (parent, edges) -> {
              assertThat(edges)
                  .allMatch(
                      edge -> layout.box(edge.getTo()).getMinY() > layout.box(parent).getMaxY());
              assertThat(edges.stream().map(edge -> layout.box(edge.getTo()).getCenterX()).toList())
                  .isSorted();
            });
  }

  @Test
  void everyInkCanBeReadOnEveryFillOfTheDarkTheme() {
    Node node = GraphFactory.eINSTANCE.createNode();
    for (State state : State.VALUES) {
      for (NodeKind kind :
          List.of(NodeKind.ACTION, NodeKind.RULE, NodeKind.RANGE, NodeKind.SECTION)) {
        node.setState(state);
        node.setKind(kind);
        for (int ink : List.of(Palette.INK, Palette.SOFT_INK, Palette.BLUE)) {
          assertThat(
                  (luminance(Palette.onDark(ink)) + 0.05)
                      / (luminance(Palette.onDark(Palette.fill(node))) + 0.05))
              .as("%x on %s %s", ink, state, kind)
              .isGreaterThan(4.5);
        }
      }
    }
  }

  /** As the Web Content Accessibility Guidelines define it, with a plain gamma curve. */
  private static double luminance(int rgb) {
    return 0.2126 * Math.pow((rgb >> 16) / 255.0, 2.2)
        + 0.7152 * Math.pow((rgb >> 8 & 0xFF) / 255.0, 2.2)
        + 0.0722 * Math.pow((rgb & 0xFF) / 255.0, 2.2);
  }

  @Test
  void canBeCancelled() throws IOException {
    Graph graph = Drawn.example("let-order.rules").graph(GraphKind.DEPENDENCIES);

    assertThatThrownBy(() -> new Layouter(Room.UNBOUNDED, () -> true).layOut(graph))
        .isInstanceOf(Cancelled.class);
  }

  private static void assertLegible(Graph graph) {
    Layout layout = new Layouter(Room.UNBOUNDED, Cancellation.NEVER).layOut(graph);
    Legibility.assertNoOverlap(graph, layout);

    assertThat(Written.as(GraphFormat.SVG, graph)).doesNotContain("NaN");
    for (Node node : graph.getNodes()) {
      Rectangle2D box = layout.face(node);
      assertThat(layout.elementAt(graph, new Point2D.Double(box.getCenterX(), box.getCenterY())))
          .contains(node);
    }
  }
}
