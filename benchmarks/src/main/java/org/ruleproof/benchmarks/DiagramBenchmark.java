package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.workspace.Workspace;

/**
 * What it takes to derive, fold, lay out and paint a picture. There is no display here, so the
 * painting is that of SVG.
 */
public final class DiagramBenchmark implements Benchmark {
  private static final int NODES = 200;
  private static final int ROUNDS = 5;

  /** The canvas of the view on a screen of 1280 by 800: as it opens, and at its largest. */
  private static final Room PANE = new Room(490, 500, true);

  private static final Room MAXIMIZED = new Room(1240, 500, true);

  @Override
  public String name() {
    return "diagrams";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    whole(board, Files.writeString(folder.resolve("links.rules"), links()), GraphKind.AR);
    whole(board, Files.writeString(folder.resolve("lets.rules"), lets()), GraphKind.DEPENDENCIES);
    for (String name :
        List.of("uvl/automotive02.uvl", "xlsform/pma-female.xlsx", "xlsform/unhcr-household.xls")) {
      Optional<Path> file = Checkout.data("").map(data -> data.resolve(name));
      if (file.isPresent()) {
        overview(board, file.get());
        goingInAndOut(board, file.get());
      } else {
        board.skipped(name + " is not here");
      }
    }
    goingInAndOut(board, Checkout.root().resolve("examples/home-insurance.rules"));
    goingInAndOut(board, Checkout.root().resolve("examples/universal-credit.rules"));
  }

  private static void whole(Scoreboard board, Path file, GraphKind kind) throws Exception {
    Diagnosis diagnosis = read(file);
    Timing<Picture> timing =
        Timing.median(
            3,
            7,
            () ->
                painted(
                    new Browser()
                        .picture(diagnosis, Request.of(kind), Room.UNBOUNDED, Budget.STANDARD)));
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

  /** Both are whole processes, and the overview includes the check. */
  private static void overview(Scoreboard board, Path file) throws Exception {
    List<Command.Run> runs =
        Command.inTurn(5, Command.ruleproof("graph", file), Command.ruleproof("check", file));
    if (!runs.get(0).output().contains("<svg ")) {
      throw new AssertionError(runs.get(0).output());
    }
    board.note(
        "%s: graph %.2f s, check %.2f s",
        file.getFileName(), runs.get(0).seconds(), runs.get(1).seconds());
    board.atMost(
        "overview of " + file.getFileName(),
        runs.get(0).seconds() / runs.get(1).seconds(),
        2,
        "times its check");
  }

  /**
   * The slowest move in any diagram but the Petri net, each to a part that has not been laid out
   * yet.
   */
  private static void goingInAndOut(Scoreboard board, Path file) throws Exception {
    Diagnosis diagnosis = read(file);
    double[] rounds = new double[ROUNDS];
    for (int round = -1; round < ROUNDS; round++) {
      double seconds = 0;
      for (GraphKind kind : Diagrams.kinds(diagnosis.block())) {
        seconds = Math.max(seconds, kind == GraphKind.PETRI ? 0 : slowestMove(diagnosis, kind));
      }
      rounds[Math.max(0, round)] = seconds;
    }
    Arrays.sort(rounds);
    board.atMost(
        "going in or out in " + file.getFileName() + ", warm",
        1000 * rounds[ROUNDS / 2],
        200,
        "ms");
  }

  /**
   * Goes into the last folded box for as long as there is one, and out again in a pane of another
   * size.
   */
  private static double slowestMove(Diagnosis diagnosis, GraphKind kind) {
    Browser browser = new Browser();
    Picture picture = browser.picture(diagnosis, Request.of(kind), PANE, Budget.STANDARD);
    double slowest = 0;
    for (boolean inward = true; inward || picture.path().size() > 1; ) {
      Optional<Node> box =
          picture.graph().getNodes().stream()
              .filter(Graphs::isFolded)
              .reduce((first, last) -> last);
      inward = inward && box.isPresent();
      long start = System.nanoTime();
      Request next = inward ? picture.entered(box.orElseThrow()).orElseThrow() : picture.out();
      picture = browser.picture(diagnosis, next, inward ? PANE : MAXIMIZED, Budget.STANDARD);
      painted(picture);
      slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
    }
    return slowest;
  }

  private static Picture painted(Picture picture) {
    if (!Svg.of(picture.scene()).contains("<path") && !picture.graph().getNodes().isEmpty()) {
      throw new AssertionError("nothing was painted");
    }
    return picture;
  }

  private static Diagnosis read(Path file) throws Exception {
    Document document = Workspace.STANDARD.load(file).document();
    Document.Part largest =
        Collections.max(
            document.parts(),
            Comparator.comparingInt(part -> part.extent().end() - part.extent().start()));
    return Diagnosis.of(document, largest, document.quickFindings(), false);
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
