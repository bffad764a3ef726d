package org.ruleproof.benchmarks;

import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** The whole process of checking a small file, which is nearly all start-up. */
public final class StartUpBenchmark implements Benchmark {
  @Override
  public String name() {
    return "start-up";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Command.Run run = Command.ruleproof("check", "examples/hidden-conflict.rules").median(7);
    if (!run.output().contains("[never-selected]")) {
      throw new AssertionError("the conflict was not found: " + run.output());
    }
    board.atMost("check of a small file", run.seconds(), 1, "s");
  }
}
