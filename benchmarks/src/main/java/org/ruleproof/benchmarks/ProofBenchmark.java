package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** Proving {@code factorial.rules}, beside Why3 with Z3 on the same programs. Both start cold. */
public final class ProofBenchmark implements Benchmark {
  private static final String WHYML =
      """
      module Programs
        use int.Int

        let rec ghost function fact (n: int) : int
          variant { n }
        = if n <= 0 then 1 else n * fact (n - 1)

        let rec factorial (n: int) : int
          requires { n >= 0 }
          ensures { result = fact n }
          variant { n }
        = if n = 0 then 1 else if n > 0 then n * factorial (n - 1) else absurd

        let rec pick (n: int) : int
          requires { n >= 0 }
          ensures { 0 <= result <= n }
          diverges
        = if n > 0 && any bool then pick (n - 1) else n
      end
      """;
  private static final int GOALS = 3;

  @Override
  public String name() {
    return "proof";
  }

  @Override
  public List<String> debianPackages() {
    return List.of("why3", "z3");
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    Path source = Files.writeString(folder.resolve("programs.mlw"), WHYML);
    Path settings = folder.resolve("why3.conf");
    Command.of("why3", "-C", settings, "config", "detect").run();
    List<Command.Run> runs =
        Command.inTurn(
            7,
            Command.ruleproof("check", "examples/factorial.rules"),
            Command.of("why3", "-C", settings, "prove", "-P", "z3", source));
    Command.Run ours = runs.get(0);
    Command.Run peer = runs.get(1);
    if (peer.output().lines().filter(line -> line.contains("Valid")).count() != GOALS) {
      throw new AssertionError("Why3 did not prove every goal: " + peer.output());
    }
    if (!ours.output().contains("is proved") || !ours.output().contains("No findings")) {
      throw new AssertionError("not proved: " + ours.output());
    }
    board.faster("proving factorial.rules, against Why3", ours.seconds(), peer.seconds(), 1);
  }
}
