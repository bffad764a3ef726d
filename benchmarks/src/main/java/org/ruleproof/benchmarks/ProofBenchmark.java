package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** Proving the examples, beside Why3 with Z3 on the same programs. Both start cold. */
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
  private static final int GOALS_OF_CLASSICS = 12;
  private static final List<String> CLASSICS =
      List.of("maximum", "insertion-sort", "merge-sort", "binary-search", "fast-power", "gcd");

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
    Command why3 = Command.of("why3", "-C", settings, "prove", "-P", "z3");
    compare(board, "factorial.rules", List.of("factorial"), why3.with(source), GOALS);
    Path classics = Checkout.root().resolve("benchmarks/classics.mlw");
    compare(board, "the six classics", CLASSICS, why3.with(classics), GOALS_OF_CLASSICS);
  }

  private static void compare(
      Scoreboard board, String what, List<String> examples, Command why3, int goals)
      throws Exception {
    Object[] files = examples.stream().map(name -> "examples/" + name + ".rules").toArray();
    List<Command.Run> runs = Command.inTurn(7, Command.ruleproof("check").with(files), why3);
    Command.Run ours = runs.get(0);
    Command.Run peer = runs.get(1);
    if (linesWith("Valid", peer) != goals) {
      throw new AssertionError("Why3 did not prove every goal: " + peer.output());
    }
    if (linesWith("is proved", ours) < examples.size() || linesWith("No findings", ours) == 0) {
      throw new AssertionError("not proved: " + ours.output());
    }
    board.faster("proving " + what + ", against Why3", ours.seconds(), peer.seconds(), 1);
  }

  private static long linesWith(String words, Command.Run run) {
    return run.output().lines().filter(line -> line.contains(words)).count();
  }
}
