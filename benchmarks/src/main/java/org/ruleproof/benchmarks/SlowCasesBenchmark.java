package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.benchmarks.growth.GrowthInputs;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** {@code check} of rules that are hard for the solvers, beside {@code check} of a small file. */
public final class SlowCasesBenchmark implements Benchmark {
  private static final double ALLOWED = 6;

  @Override
  public String name() {
    return "slow-cases";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    Path real = Checkout.root().resolve("tests/unit/snippets/real-size");
    Command small = Command.ruleproof("check", "examples/hidden-conflict.rules");
    for (Path file :
        List.of(
            Files.writeString(folder.resolve("selects-500.rules"), GrowthInputs.selects(500)),
            Files.writeString(folder.resolve("strict-100.rules"), GrowthInputs.comparisons(100)),
            real.resolve("motor.rules"),
            real.resolve("snap.rules"))) {
      List<Command.Run> runs = Command.inTurn(5, Command.ruleproof("check", file), small);
      Command.Run slow = runs.get(0);
      double base = runs.get(1).seconds();
      String work = "check of " + file.getFileName();
      board.note("%s: %.3f s, of a small file %.3f s", work, slow.seconds(), base);
      if (slow.exit() > 1 || slow.output().contains("[undecided]")) {
        board.missed(work + " gave no full answer");
      } else {
        board.atMost(work, slow.seconds() / base, ALLOWED, "times the time of a small file");
      }
    }
  }
}
