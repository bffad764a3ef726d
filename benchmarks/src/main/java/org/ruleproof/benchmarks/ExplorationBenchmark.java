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
 * Every schedule of a long bounded buffer and of the dining philosophers, against SPIN: breadth
 * first, no reduction, whole process.
 */
public final class ExplorationBenchmark implements Benchmark {
  /**
   * The same diagram, each firing step being one transition. Counters stand for the flows whose
   * tokens they determine, which spares SPIN a thousand tokens in each state.
   */
  private static final String BUFFER =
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

  /** One process takes every step, which is quicker for SPIN than one for each philosopher. */
  private static final String PHILOSOPHER =
      """
        :: d_step { mood[%1$s] == 0 && !taken[%3$s] -> taken[%3$s] = 1; mood[%1$s] = 1 }
        :: d_step { mood[%1$s] == 1 && !taken[%4$s] -> taken[%4$s] = 1; mood[%1$s] = 2;
                    assert(mood[%2$s] != 2 && mood[%5$s] != 2) }
        :: d_step { mood[%1$s] == 2 -> taken[%1$s] = 0; taken[%2$s] = 0; mood[%1$s] = 0 }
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
    long states = compare("the long buffer", rules, verifier(folder, "buffer", BUFFER), board);
    Dataflow diagram =
        (Dataflow)
            Objects.requireNonNull(
                Workspace.STANDARD.load(rules).document().parts().get(0).block());
    StateSpaceExplorer explorer = new StateSpaceExplorer(diagram, Budget.STANDARD);
    explorer.explore();
    board.note(
        "%.1f bytes for each state, its hash table included", (double) explorer.bytes() / states);
    for (int count : new int[] {14, 16}) {
      Command peer = verifier(folder, "dining" + count, table(count));
      compare(count + " philosophers", philosophers(folder, count), peer, board);
    }
  }

  /** Gives the number of states, on which the two must agree. */
  private static long compare(String work, Path rules, Command verifier, Scoreboard board)
      throws Exception {
    List<Command.Run> runs =
        Command.inTurn(5, Command.ruleproof("run", rules, "--all", "--format", "json"), verifier);
    Command.Run ours = runs.get(0);
    Command.Run peers = runs.get(1);
    long states = number(ours, "\"states\": (\\d+)");
    if (states != number(peers, "(\\d+) states, stored")
        || number(peers, "errors: (\\d+)") != ours.exit()) {
      throw new AssertionError(states + " states, but SPIN says " + peers.output());
    }
    board.faster("exploring " + work, ours.seconds(), peers.seconds(), 1);
    board.note(
        "%,d states on both sides; Ruleproof %.0f MB, SPIN %.0f MB",
        states, ours.megabytes(), peers.megabytes());
    board.atMost("memory for " + work, ours.megabytes() / peers.megabytes(), 1, "times SPIN's");
    return states;
  }

  /** Without the `eventually`, which SPIN cannot check breadth first. */
  private static Path philosophers(Path folder, int count) throws IOException {
    String text = Files.readString(Checkout.root().resolve("examples/dining-philosophers.rules"));
    return Files.writeString(
        folder.resolve("dining" + count + ".rules"),
        text.replace("N = 5", "N = " + count).replaceAll("eventually .*", ""));
  }

  private static String table(int count) {
    StringBuilder text = new StringBuilder("bit taken[%1$s]; byte mood[%1$s];\n".formatted(count));
    text.append("active proctype Table() {\n  do\n");
    for (int i = 0; i < count; i++) {
      int right = (i + 1) % count;
      text.append(
          PHILOSOPHER.formatted(
              i, right, Math.min(i, right), Math.max(i, right), (i + count - 1) % count));
    }
    return text.append("  od\n}\n").toString();
  }

  private static Path longBuffer(Path folder) throws IOException {
    String tokens = IntStream.rangeClosed(1, 1000).boxed().toList().toString();
    String text = Files.readString(Checkout.root().resolve("examples/bounded-buffer.rules"));
    return Files.writeString(
        folder.resolve("long-buffer.rules"),
        text.replace("< 3", "< 30").replace("<= 3", "<= 30").replace("[2.3]", tokens));
  }

  /** Generating and compiling the verifier are not timed. */
  private static Command verifier(Path folder, String name, String promela)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve(name + ".pml"), promela);
    for (Command step :
        List.of(
            Command.of("spin", "-a", name + ".pml"),
            Command.of(
                "gcc", "-O2", "-w", "-DBFS", "-DNOREDUCE", "-DSAFETY", "-o", name, "pan.c"))) {
      Command.Run run = step.in(folder).run();
      if (run.exit() != 0) {
        throw new IOException(step.words() + " failed: " + run.output());
      }
    }
    return Command.of(folder.resolve(name)).in(folder);
  }

  private static long number(Command.Run run, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(run.output());
    if (!found.find()) {
      throw new AssertionError("unexpected output: " + run.output());
    }
    return Long.parseLong(found.group(1));
  }
}
