package org.ruleproof.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.StateSpaceExplorer;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.workspace.Workspace;

/**
 * Every schedule of a long bounded buffer, against SPIN: breadth first, no reduction, whole
 * process.
 */
public final class ExplorationBenchmark implements Benchmark {
  /**
   * The same diagram, each firing step being one transition. Counters stand for the flows whose
   * tokens they determine, which spares SPIN a thousand tokens in each state.
   */
  private static final String PROMELA =
      """
      chan Item = [30] of { short };
      short taken, delivered, inP, inC;
      byte QSize, sizeInP, Consumed, ruleOfP;

      inline start(rule) { ruleOfP = rule; sizeInP = QSize; QSize = 0 }
      inline take() { taken++; inP = taken }
      inline finish(size) { QSize = size; ruleOfP = 0; sizeInP = 0; inP = 0; assert(len(Item) <= 30) }

      active proctype Diagram() {
        end: do
        :: d_step { !ruleOfP && taken < 1000 && !Consumed && QSize < 30 -> start(1); take() }
        :: d_step { !ruleOfP && taken < 1000 && Consumed -> start(2); take(); Consumed-- }
        :: d_step { !ruleOfP && taken == 1000 && Consumed -> start(3); Consumed-- }
        :: d_step { ruleOfP == 1 -> Item!inP; finish(sizeInP + 1) }
        :: d_step { ruleOfP == 2 -> Item!inP; finish(sizeInP) }
        :: d_step { ruleOfP == 3 -> finish(sizeInP - 1) }
        :: d_step { !inC && nempty(Item) -> Item?inC }
        :: d_step { inC -> delivered++; Consumed++; inC = 0 }
        od
      }
      """;

  @Override
  public String name() {
    return "exploration";
  }

  @Override
  public List<String> debianPackages() {
    return List.of("spin", "gcc", "libc6-dev");
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    Path rules = longBuffer(folder);
    List<Command.Run> runs =
        Command.inTurn(
            5, Command.ruleproof("run", rules, "--all", "--format", "json"), verifier(folder));
    Command.Run ours = runs.get(0);
    Command.Run peers = runs.get(1);
    long states = number(ours, "\"states\": (\\d+)");
    if (states != number(peers, "(\\d+) states, stored")
        || number(peers, "errors: (\\d+)") != ours.exit()) {
      throw new AssertionError(states + " states, but SPIN says " + peers.output());
    }
    board.faster("exploring the long buffer", ours.seconds(), peers.seconds(), 0.5);
    board.note(
        "%,d states on both sides; Ruleproof %.0f MB, SPIN %.0f MB",
        states, ours.megabytes(), peers.megabytes());
    board.atMost(
        "memory for the long buffer", ours.megabytes() / peers.megabytes(), 1, "times SPIN's");
    Dataflow diagram =
        (Dataflow)
            Objects.requireNonNull(
                Workspace.STANDARD.load(rules).document().parts().get(0).block());
    StateSpaceExplorer explorer = new StateSpaceExplorer(diagram, Budget.STANDARD);
    explorer.explore();
    board.note(
        "%.1f bytes for each state, its hash table included", (double) explorer.bytes() / states);
  }

  private static Path longBuffer(Path folder) throws IOException {
    String tokens = IntStream.rangeClosed(1, 1000).boxed().toList().toString();
    String text = Files.readString(Checkout.root().resolve("examples/bounded-buffer.rules"));
    return Files.writeString(
        folder.resolve("long-buffer.rules"),
        text.replace("< 3", "< 30").replace("<= 3", "<= 30").replace("[2.3]", tokens));
  }

  /** Generating and compiling the verifier are not timed. */
  private static Command verifier(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("buffer.pml"), PROMELA);
    for (Command step :
        List.of(
            Command.of("spin", "-a", "buffer.pml"),
            Command.of(
                "gcc", "-O2", "-w", "-DBFS", "-DNOREDUCE", "-DSAFETY", "-o", "pan", "pan.c"))) {
      Command.Run run = step.in(folder).run();
      if (run.exit() != 0) {
        throw new IOException(step.words() + " failed: " + run.output());
      }
    }
    return Command.of(folder.resolve("pan")).in(folder);
  }

  private static long number(Command.Run run, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(run.output());
    if (!found.find()) {
      throw new AssertionError("unexpected output: " + run.output());
    }
    return Long.parseLong(found.group(1));
  }
}
