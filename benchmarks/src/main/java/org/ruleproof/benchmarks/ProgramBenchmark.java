package org.ruleproof.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.search.Observer;
import org.ruleproof.core.programs.tree.Legality;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.workspace.Workspace;

/** The legality of large trees, and what a second core gains on independent siblings. */
public final class ProgramBenchmark implements Benchmark {
  private static final String SUM_OF_SQUARES =
      """
      program Squares {
        work(i: integer): integer = if i mod 5000 = 0 then i * i else i * i + work(i - 1);
        action r: integer = block(i: integer) { r = work(5000 * i + 4999); }
        action m: integer = middle(low: integer, high: integer) { m = (low + high) div 2; }
        action r: integer = add(a: integer, b: integer) { r = a + b; }

        s: integer = total(low: integer, high: integer) or {
          [high = low + 1] s = block(low);
          [high > low + 1] s = halve(low, high) and {
            m = middle(low, high);
            a = total(low, m);
            b = total(m, high);
            s = add(a, b);
          }
        }
      }
      """;

  @Override
  public String name() {
    return "programs";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    double small = legality(10_000);
    board.atMost("legality of a tree of 10,000 nodes, after parsing", small, 1, "s");
    board.note("legality of ten times as many takes %.1f times as long", legality(100_000) / small);
    parallel(board, "halves of a sum", read(SUM_OF_SQUARES), List.of(Num.ZERO, Num.of(512)));
    List<Num> numbers = new Random(1).longs(10_000, 0, 1_000_000).mapToObj(Num::of).toList();
    Trees sort = read(Files.readString(Checkout.root().resolve("examples/merge-sort.rules")));
    parallel(board, "merge sort", sort, List.of(ListValue.of(numbers)));
  }

  /** One and node of or nodes, each of which needs the one that is written after it. */
  private double legality(int nodes) throws Exception {
    int links = nodes / 3;
    StringBuilder text = new StringBuilder("program Wide {\n");
    text.append("action r: integer = next(n: integer) { r = n + 1; }\n");
    text.append("v0: integer = top(v%s: integer) and {\n".formatted(links));
    for (int i = 0; i < links; i++) {
      text.append(
          "v%1$s = n%1$s(v%2$s) or { [v%2$s > 0] v%1$s = next(v%2$s); v%1$s = next(v%2$s); }\n"
              .formatted(i, i + 1));
    }
    Trees trees = read(text.append("}}").toString());
    Timing<List<Finding>> timing =
        Timing.median(
            1,
            5,
            () ->
                Legality.of(new Trees(trees.roots(), trees.actions(), trees.lemmas()), List.of()));
    if (!timing.answer().isEmpty() || trees.nodes().size() != nodes) {
      throw new AssertionError("not a legal tree of " + nodes + " nodes: " + timing.answer());
    }
    return timing.seconds();
  }

  private static void parallel(Scoreboard board, String work, Trees trees, List<Value> inputs)
      throws Exception {
    Timing<?> one = time(trees, inputs, 1);
    Timing<?> two = time(trees, inputs, 2);
    if (!one.answer().equals(two.answer())) {
      throw new AssertionError("a second core changed the result of " + work);
    }
    board.note(
        "%s: %.2f s on one core, %.2f times as fast on two",
        work, one.seconds(), one.seconds() / two.seconds());
  }

  private static Timing<List<Value>> time(Trees trees, List<Value> inputs, int cores)
      throws Exception {
    Interpreter interpreter = new Interpreter(trees, JavaCode.NONE, Budget.STANDARD, cores);
    Node root = trees.main().orElseThrow();
    return Timing.median(
        2, 5, () -> interpreter.first(root, inputs, Observer.NONE, Budget.STANDARD).orElseThrow());
  }

  private Trees read(String text) throws IOException {
    Path file = Files.writeString(Checkout.scratch(name()).resolve("program.rules"), text);
    return ((Program)
            requireNonNull(Workspace.STANDARD.load(file).document().parts().get(0).block()))
        .trees();
  }
}
