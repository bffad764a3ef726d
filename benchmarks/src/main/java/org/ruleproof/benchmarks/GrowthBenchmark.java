package org.ruleproof.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.ruleproof.benchmarks.growth.GrowthInputs;
import org.ruleproof.benchmarks.growth.OneLook;
import org.ruleproof.benchmarks.growth.Questionnaire;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/**
 * Every command on an input of some size and on one ten times that, as a whole process. The work of
 * each is in proportion to its input, so neither time nor memory should grow much more than
 * tenfold.
 */
public final class GrowthBenchmark implements Benchmark {
  /** Tenfold, with room for sorting and for noise. */
  private static final double ALLOWED = 15;

  /** A run on an input of this size shows what is start-up, which is taken off both times. */
  private static final int TINY = 4;

  /** A shorter time than this is mostly noise, and counts as this. */
  private static final double SHORTEST_SECONDS = 0.25;

  /**
   * A kind of input, by its smaller size, and the commands to run on it; {@code %s} is the file.
   */
  private record Workload(String file, int size, Input input, List<String> commands) {}

  /** Writes an input of some size. */
  private interface Input {
    void write(Path file, int size) throws IOException;
  }

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload(
              "equations.rules",
              10_000,
              text(GrowthInputs::equations),
              List.of(
                  "check %s",
                  "run %s --set v0=1",
                  "solve %s --set last=500000 --want v0",
                  "graph %s --format json",
                  "format %s")),
          new Workload(
              "lets.rules",
              10_000,
              text(GrowthInputs::lets),
              List.of("check %s", "run %s --set v0=1 --change v0=2")),
          new Workload(
              "requires.rules",
              10_000,
              text(GrowthInputs::requires),
              List.of("check %s", "status %s --set v0=a", "graph %s --format json")),
          new Workload(
              "sections.rules",
              100,
              text(GrowthInputs::sections),
              List.of("check %s", "status %s", "cases %s", "diff %1$s %1$s")),
          new Workload("menu.rules", 2_000, text(GrowthInputs::menu), List.of("check %s")),
          new Workload("table.rules", 2_000, text(GrowthInputs::table), List.of("check %s")),
          new Workload(
              "dead.rules",
              10_000,
              text(GrowthInputs::dead),
              List.of("check %s", "check %s --format sarif", "lsp %s")),
          new Workload(
              "survey.xlsx", 2_000, Questionnaire::write, List.of("check %s", "import %s")),
          new Workload(
              "sum.rules", 1_000, text(GrowthInputs::sum), List.of("check %s", "run %s --set x=1")),
          new Workload(
              "features.uvl",
              2_000,
              text(GrowthInputs::features),
              List.of("check %s", "status %s", "import %s")),
          new Workload("countdown.rules", 20_000, text(GrowthInputs::countdown), List.of("run %s")),
          new Workload("paths.rules", 10_000, text(GrowthInputs::paths), List.of("run %s")),
          new Workload(
              "pipeline.rules", 1_000, text(GrowthInputs::pipeline), List.of("run %s --all")));

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    for (Workload workload : WORKLOADS) {
      for (String command : workload.commands()) {
        double startUp = run(workload, TINY, command).seconds();
        Command.Run small = run(workload, workload.size(), command);
        Command.Run large = run(workload, 10 * workload.size(), command);
        String work = command.formatted(workload.file());
        board.note(
            "%s: %.2f s and %.0f MB at %,d; %.2f s and %.0f MB at ten times that",
            work,
            small.seconds(),
            small.megabytes(),
            workload.size(),
            large.seconds(),
            large.megabytes());
        double slower =
            (large.seconds() - startUp) / Math.max(SHORTEST_SECONDS, small.seconds() - startUp);
        double growth = Math.max(slower, large.megabytes() / small.megabytes());
        board.atMost(
            work,
            large.capped() ? Double.POSITIVE_INFINITY : growth,
            ALLOWED,
            "times the time or memory");
      }
    }
  }

  private static Input text(IntFunction<String> ofSize) {
    return (file, size) -> Files.writeString(file, ofSize.apply(size));
  }

  private static Command.Run run(Workload workload, int size, String command)
      throws IOException, InterruptedException {
    Path folder = Checkout.scratch("growth");
    workload.input().write(folder.resolve(workload.file()), size);
    Object[] words = command.formatted(workload.file()).split(" ", -1);
    Command ours = Command.ruleproof(words);
    Command whole =
        command.startsWith("lsp") ? Command.java(OneLook.class, ours.words().toArray()) : ours;
    Command.Run run = whole.in(folder).run();
    if (!run.capped() && (run.exit() != 0 || run.output().contains("[undecided]"))) {
      throw new AssertionError(
          command.formatted(workload.file()) + " did not do its work at size " + size);
    }
    return run;
  }
}
