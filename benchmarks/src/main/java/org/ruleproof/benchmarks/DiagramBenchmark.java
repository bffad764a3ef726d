package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.workspace.Workspace;

/**
 * What the Diagram view does for a new text: derive the graph, lay it out and paint it. There is no
 * display here, so the painting is that of SVG.
 */
public final class DiagramBenchmark implements Benchmark {
  private static final int NODES = 200;

  @Override
  public String name() {
    return "diagrams";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    whole(board, Files.writeString(folder.resolve("links.rules"), links()), GraphKind.AR);
    whole(board, Files.writeString(folder.resolve("lets.rules"), lets()), GraphKind.DEPENDENCIES);
    Optional<Path> models = Checkout.data("uvl");
    if (models.isPresent()) {
      neighbourhood(board, models.get().resolve("automotive02.uvl"));
    } else {
      board.skipped("a neighbourhood in the largest real model: the models are not here");
    }
  }

  private static void whole(Scoreboard board, Path file, GraphKind kind) throws Exception {
    Diagnosis diagnosis = read(file);
    Timing<Picture> timing = Timing.median(3, 7, () -> paint(diagnosis, Request.of(kind)));
    Graph graph = timing.answer().graph();
    if (graph.getNodes().size() != NODES) {
      throw new AssertionError("drew " + graph.getNodes().size() + " nodes");
    }
    String work =
        Graphs.title(kind)
            + " of "
            + NODES
            + " nodes and "
            + graph.getEdges().size()
            + " edges, warm";
    board.atMost(work, timing.seconds(), 0.5, "s");
  }

  /** Around the item with the most edges, which is the hardest to draw. */
  private static void neighbourhood(Scoreboard board, Path model) throws Exception {
    Diagnosis diagnosis = read(model);
    Graph whole = Diagrams.graph(diagnosis, GraphKind.AR, Audience.PERSON, Budget.STANDARD);
    IncidentEdges adjacency = new IncidentEdges(whole);
    Node hub =
        whole.getNodes().stream()
            .filter(node -> node.getKind() == NodeKind.ACTION)
            .max(Comparator.comparingInt(node -> adjacency.edges(node).size()))
            .orElseThrow();
    Request request = Request.of(GraphKind.AR).focusing(new Focus.OnElement(hub.getId(), true));
    Timing<Picture> timing = Timing.median(1, 5, () -> paint(diagnosis, request));
    board.note("%s: %s", model.getFileName(), timing.answer().message());
    board.atMost(
        "a neighbourhood in the largest real model, once it is read", timing.seconds(), 2, "s");
    Command.Run run = Command.ruleproof("graph", model, "--around", hub.getLabel()).median(3);
    if (run.exit() != 0) {
      throw new AssertionError(run.output());
    }
    board.note("the same by `graph --around`, whole process: %.2f s", run.seconds());
  }

  private static Picture paint(Diagnosis diagnosis, Request request) {
    Picture picture = new Browser().picture(diagnosis, request, Budget.STANDARD);
    if (!Svg.of(picture.scene()).contains("<text")) {
      throw new AssertionError("nothing was painted");
    }
    return picture;
  }

  private static Diagnosis read(Path file) throws Exception {
    Document document = Workspace.STANDARD.load(file).document();
    return Diagnosis.of(document, document.parts().get(0), document.quickFindings(), false);
  }

  /** Each input is required by an earlier one, and every fourth is excluded by another. */
  private static String links() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("form Links { input a0: text;\n");
    for (int i = 1; i < NODES; i++) {
      text.append(
          "input a%d: text; require a%d if a%d selected;\n".formatted(i, random.nextInt(i), i));
      if (i % 4 == 0) {
        text.append("exclude a%d if a%d selected;\n".formatted(i, random.nextInt(i)));
      }
    }
    return text + "}";
  }

  /** Twenty inputs feed a variable each. Every later variable uses two of the twenty before it. */
  private static String lets() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("form Lets {\n");
    for (int i = 0; i < 20; i++) {
      text.append("input v%d: integer; let v%d be v%d;\n".formatted(i, 20 + i, i));
    }
    for (int i = 40; i < NODES; i++) {
      text.append(
          "let v%d be v%d + v%d;\n"
              .formatted(i, i - 1 - random.nextInt(20), i - 1 - random.nextInt(20)));
    }
    return text + "}";
  }
}
