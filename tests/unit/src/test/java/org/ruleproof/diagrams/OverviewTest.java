package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.PostDominators;
import org.ruleproof.testing.Checkout;
import org.ruleproof.workspace.Workspace;

/** Holds overviews of random graphs against a plain walk up the parents of the whole graph. */
class OverviewTest {
  private static final List<GraphKind> KINDS =
      List.of(GraphKind.AR, GraphKind.DEPENDENCIES, GraphKind.FLOW, GraphKind.FEATURES);
  private static final Pattern COUNTS =
      Pattern.compile("([\\d,]+) (\\w+?)s?(?:, ([\\d,]+) findings?)?");

  @Test
  void goingIntoEveryBoxShowsEveryNodeWithinAPageAndWithoutOverlap() {
    for (int seed = 0; seed < 24; seed++) {
      Graph whole = random(seed, 20 + 6 * seed);
      Hierarchy hierarchy = new Hierarchy(whole);
      Set<String> seen = new HashSet<>();
      Deque<GraphScope> open = new ArrayDeque<>(List.of(GraphScope.TOP));
      while (!open.isEmpty()) {
        Overview overview =
            Overview.of(hierarchy, open.remove(), new Layouter(Page.ROOM, Cancellation.NEVER));
        assertThat(Page.ROOM.holds(overview.layout())).as("seed %d", seed).isTrue();
        Legibility.assertNoOverlap(overview.graph(), overview.layout());
        for (Node node : overview.graph().getNodes()) {
          if (Graphs.isFolded(node)) {
            open.add(GraphScope.inside(node.getId()));
          } else if (!node.isOutside()) {
            seen.add(node.getId());
          }
        }
      }
      assertThat(seen)
          .containsExactlyInAnyOrderElementsOf(whole.getNodes().stream().map(Node::getId).toList());
    }
  }

  @Test
  void boxesCountWhatTheyHoldAndKeepItsEdges() {
    int boxes = 0;
    for (int seed = 0; seed < 60; seed++) {
      Graph whole = random(seed, 40);
      Graph shown =
          Overview.of(
                  new Hierarchy(whole),
                  GraphScope.TOP,
                  new Layouter(new Room(480, 500, true), Cancellation.NEVER))
              .graph();
      Map<String, Node> inSight =
          shown.getNodes().stream().collect(Collectors.toMap(Node::getId, node -> node));
      if (shown.getNodes().stream().anyMatch(node -> node.getKind() == NodeKind.RANGE)) {
        continue;
      }
      Function<Node, Node> standing =
          node ->
              Stream.iterate(node, Node::getParent)
                  .map(each -> inSight.get(each.getId()))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseThrow();
      for (Node box : shown.getNodes().stream().filter(Graphs::isFolded).toList()) {
        List<Node> held =
            whole.getNodes().stream().filter(node -> standing.apply(node) == box).toList();
        long items =
            held.stream()
                .filter(
                    node -> !node.getId().equals(box.getId()) && node.getKind() != NodeKind.SECTION)
                .count();
        long findings =
            held.stream().flatMap(node -> node.getFindings().stream()).distinct().count();
        Matcher counts = COUNTS.matcher(box.getSummary());
        assertThat(counts.matches()).as(box.getSummary()).isTrue();
        assertThat(counts.group(1)).isEqualTo(Long.toString(items));
        assertThat(counts.group(3)).isEqualTo(findings == 0 ? null : Long.toString(findings));
        assertThat(box.getAlarm()).isEqualTo(findings == 0 ? Alarm.NONE : Alarm.WARNING);
        boxes++;
      }
      Set<List<Node>> lifted =
          whole.getEdges().stream()
              .map(edge -> List.of(standing.apply(edge.getFrom()), standing.apply(edge.getTo())))
              .filter(ends -> ends.get(0) != ends.get(1))
              .collect(Collectors.toSet());
      assertThat(
              shown.getEdges().stream()
                  .map(edge -> List.of(edge.getFrom(), edge.getTo()))
                  .collect(Collectors.toSet()))
          .isEqualTo(lifted);
    }
    assertThat(boxes).isGreaterThan(50);
  }

  @Test
  void aNodeFoldsIntoTheNearestThroughWhichAllItsUsesPass() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, "Random");
      List<Node> nodes =
          IntStream.range(0, 9)
              .mapToObj(i -> builder.node(NodeKind.VARIABLE, "n" + i, "n" + i, Span.NONE))
              .toList();
      for (int i = random.nextInt(16); i > 0; i--) {
        int from = random.nextInt(8);
        builder.edge(
            EdgeKind.DEPENDENCY,
            nodes.get(from),
            nodes.get(from + 1 + random.nextInt(8 - from)),
            "",
            Span.NONE);
      }

      PostDominators.nest(builder.graph());

      for (Node node : nodes) {
        List<List<Node>> paths = paths(node, builder.graph());
        assertThat(node.getParent())
            .isEqualTo(
                paths.get(0).stream()
                    .skip(1)
                    .filter(each -> paths.stream().allMatch(path -> path.contains(each)))
                    .findFirst()
                    .orElse(null));
      }
    }
  }

  @Test
  void aVeryDeepTreeAndAVeryWideOneFitAPage() {
    for (boolean deep : List.of(true, false)) {
      GraphBuilder builder = new GraphBuilder(GraphKind.FEATURES, "Large");
      Node parent = builder.node(NodeKind.FEATURE, "root", "root", Span.NONE);
      for (int i = 0; i < 50_000; i++) {
        Node node = builder.node(NodeKind.FEATURE, "f" + i, "f" + i, Span.NONE);
        node.setParent(parent);
        builder.edge(EdgeKind.OPTIONAL, parent, node, "", Span.NONE);
        parent = deep ? node : parent;
      }

      Overview overview =
          Overview.of(
              new Hierarchy(builder.graph()),
              GraphScope.TOP,
              new Layouter(Page.ROOM, Cancellation.NEVER));

      assertThat(Page.ROOM.holds(overview.layout())).isTrue();
      assertThat(overview.graph().getNodes()).hasSizeGreaterThan(10).anyMatch(Graphs::isFolded);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uvl/berkeleydb.uvl",
        "uvl/financial-services.uvl",
        "xlsform/pma-female.xlsx",
        "xlsform/unhcr-household.xls"
      })
  void everyDiagramOfARealFileFitsAPage(String name) throws IOException {
    Document document = Workspace.STANDARD.load(Checkout.data(name)).document();
    Drawn drawn =
        new Drawn(document, new Diagnosis(document.parts().get(0).block(), List.of(), false));

    Diagrams.kinds(drawn.diagnosis().block())
        .forEach(kind -> Legibility.assertFitsAPage(drawn.picture(Request.of(kind))));
  }

  private static List<List<Node>> paths(Node start, Graph graph) {
    List<List<Node>> onward =
        graph.getEdges().stream()
            .filter(edge -> edge.getFrom() == start)
            .flatMap(edge -> paths(edge.getTo(), graph).stream())
            .map(rest -> Stream.concat(Stream.of(start), rest.stream()).toList())
            .toList();
    return onward.isEmpty() ? List.of(List.of(start)) : onward;
  }

  /** Sections with at least one item each, or subtrees, with long names and some findings. */
  private static Graph random(int seed, int size) {
    Random random = new Random(seed);
    GraphKind kind = KINDS.get(seed % KINDS.size());
    boolean isTree = kind == GraphKind.FEATURES;
    NodeKind item =
        isTree ? NodeKind.FEATURE : kind == GraphKind.FLOW ? NodeKind.QUESTION : NodeKind.ACTION;
    GraphBuilder builder = new GraphBuilder(kind, "Random");
    List<Node> parents = new ArrayList<>();
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Node parent =
          parents.isEmpty() || (!isTree && random.nextInt(8) == 0)
              ? null
              : parents.get(random.nextInt(parents.size()));
      if (!isTree && random.nextInt(5) == 0) {
        Node section =
            builder.node(NodeKind.SECTION, "s" + i, "s".repeat(1 + random.nextInt(40)), Span.NONE);
        section.setParent(parent);
        parents.add(section);
        parent = section;
      }
      Node node =
          builder.node(
              item,
              "n" + i,
              "W".repeat(1 + random.nextInt(random.nextInt(8) == 0 ? 60 : 10)),
              Span.NONE);
      node.setParent(parent);
      items.add(node);
      if (isTree && parent != null) {
        builder.edge(EdgeKind.OPTIONAL, parent, node, "", Span.NONE);
      }
      if (isTree && (parents.isEmpty() || random.nextInt(3) == 0)) {
        parents.add(node);
      }
      if (random.nextInt(6) == 0) {
        node.setAlarm(Alarm.WARNING);
        node.getFindings().add("f" + random.nextInt(5));
      }
    }
    for (int i = isTree ? 0 : random.nextInt(2 * size); i > 0; i--) {
      int from = random.nextInt(size);
      builder.edge(
          EdgeKind.IMPLICATION,
          items.get(from),
          items.get((from + 1 + random.nextInt(size - 1)) % size),
          kind == GraphKind.FLOW ? "" : "i",
          Span.NONE);
    }
    return builder.graph();
  }
}
