package org.ruleproof.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import javax.management.JMException;
import javax.management.ObjectName;
import org.ruleproof.benchmarks.growth.GrowthInputs;
import org.ruleproof.benchmarks.growth.OneLook;
import org.ruleproof.benchmarks.growth.Questionnaire;
import org.ruleproof.benchmarks.growth.WarmCommand;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;

/**
 * Every command on an input of some size and on one ten times that. The work of each is in
 * proportion to its input, so neither time nor memory should grow much more than tenfold. Both runs
 * are warm: a process's start-up and its compiler would swell the smaller time, and hide growth.
 */
public final class GrowthBenchmark implements Benchmark {
  /** Tenfold, with room for sorting and for noise. */
  private static final double ALLOWED = 15;

  private static final int RUNS = 3;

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
              5_000,
              text(GrowthInputs::equations),
              List.of(
                  "check %s",
                  "run %s --set v0=1",
                  "solve %s --set last=500000 --want v0",
                  "graph %s --format json",
                  "format %s")),
          new Workload(
              "lets.rules",
              5_000,
              text(GrowthInputs::lets),
              List.of("check %s", "run %s --set v0=1 --change v0=2")),
          new Workload(
              "requires.rules",
              5_000,
              text(GrowthInputs::requires),
              List.of("check %s", "status %s --set v0=a", "graph %s --format json")),
          new Workload(
              "sections.rules",
              200,
              text(GrowthInputs::sections),
              List.of("check %s", "status %s", "cases %s", "diff %1$s %1$s")),
          new Workload("menu.rules", 5_000, text(GrowthInputs::menu), List.of("check %s")),
          new Workload("table.rules", 2_000, text(GrowthInputs::table), List.of("check %s")),
          new Workload(
              "dead.rules",
              5_000,
              text(GrowthInputs::dead),
              List.of("check %s", "check %s --format sarif", "lsp %s")),
          new Workload(
              "survey.xlsx", 2_000, Questionnaire::write, List.of("check %s", "import %s")),
          new Workload(
              "sum.rules",
              10_000,
              text(GrowthInputs::sum),
              List.of("check %s", "run %s --set x=1")),
          new Workload(
              "features.uvl",
              2_000,
              text(GrowthInputs::features),
              List.of("check %s", "status %s", "import %s")),
          new Workload("countdown.rules", 50_000, text(GrowthInputs::countdown), List.of("run %s")),
          new Workload("paths.rules", 5_000, text(GrowthInputs::paths), List.of("run %s")),
          new Workload(
              "pipeline.rules", 10_000, text(GrowthInputs::pipeline), List.of("run %s --all")));

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    for (Workload workload : WORKLOADS) {
      for (String command : workload.commands()) {
        try {
          measure(board, workload, command);
        } catch (AssertionError unfinished) {
          board.missed(String.valueOf(unfinished.getMessage()));
        }
      }
    }
  }

  private static void measure(Scoreboard board, Workload workload, String command)
      throws Exception {
    List<Timing<Double>> timings =
        Timing.inTurn(
            1,
            RUNS,
            List.of(
                work(workload, 10 * workload.size(), command),
                work(workload, workload.size(), command)));
    Timing<Double> large = timings.get(0);
    Timing<Double> small = timings.get(1);
    String work = command.formatted(workload.file());
    board.note(
        "%s: %.3f s and %.0f MB allocated at %,d; %.3f s and %.0f MB at ten times that",
        work, small.seconds(), small.answer(), workload.size(), large.seconds(), large.answer());
    double growth = Math.max(large.seconds() / small.seconds(), large.answer() / small.answer());
    board.atMost(work, growth, ALLOWED, "times the time or memory");
  }

  private static Input text(IntFunction<String> ofSize) {
    return (file, size) -> Files.writeString(file, ofSize.apply(size));
  }

  /** Writes the input. The work gives how many megabytes it allocates. */
  private static Callable<Double> work(Workload workload, int size, String command)
      throws IOException {
    Path folder = Checkout.scratch("growth/" + size);
    Path file = folder.resolve(workload.file());
    workload.input().write(file, size);
    List<String> words = List.of(command.formatted(workload.file()).split(" ", -1));
    return () -> {
      long before = allocatedBytes();
      if (command.startsWith("lsp")) {
        OneLook.at(file);
      } else {
        new WarmCommand(words, folder).run();
      }
      return (allocatedBytes() - before) / 1e6;
    };
  }

  /** By all threads, ended ones too. Java 17 has this from update 9, and so not in its API. */
  private static long allocatedBytes() throws JMException {
    ObjectName threads = ManagementFactory.getThreadMXBean().getObjectName();
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(threads, "TotalThreadAllocatedBytes");
  }
}
