package org.ruleproof.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** Statements over tuples against DuckDB's SQL: both warm, from CSV, on as many threads. */
public final class AssocionsBenchmark implements Benchmark {
  @Override
  public String name() {
    return "associons";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    Random random = new Random(1);
    TupleWorkload dense =
        TupleWorkload.closure(
            pairs(
                folder.resolve("random.csv"),
                10_000,
                () -> random.nextInt(2_000) + "," + random.nextInt(2_000)));
    double one = dense.compare(board, "closure of the random graph", 1);
    double two = dense.compare(board, "closure of the random graph", 2);
    board.atLeast(
        "closure of the random graph, two threads against one", one / two, 1.6, "times as fast");
    dense.verify(board);
    for (Map.Entry<String, TupleWorkload> other :
        List.of(
            Map.entry("closure of long paths", paths(folder, random)),
            Map.entry("join of three relations", join(folder, random)))) {
      other.getValue().compare(board, other.getKey(), 1);
      other.getValue().compare(board, other.getKey(), 2);
      other.getValue().verify(board);
    }
  }

  /** Eight paths of a thousand nodes, a few of which also lead to the node after the next. */
  private static TupleWorkload paths(Path folder, Random random) throws IOException {
    List<String> rows = new ArrayList<>(List.of("from,to"));
    for (int node = 0; node < 8_000; node++) {
      for (int hop = random.nextInt(20) == 0 ? 2 : 1; hop > 0; hop--) {
        if (node % 1_000 + hop < 1_000) {
          rows.add(node + "," + (node + hop));
        }
      }
    }
    return TupleWorkload.closure(Files.write(folder.resolve("paths.csv"), rows));
  }

  /** Who may touch what: 20,000 people in 2,000 groups, with 1,000 roles, over 5,000 resources. */
  private static TupleWorkload join(Path folder, Random random) throws IOException {
    Path member =
        pairs(
            folder.resolve("member.csv"),
            60_000,
            () -> random.nextInt(20_000) + "," + random.nextInt(2_000));
    Path holds =
        pairs(
            folder.resolve("holds.csv"),
            8_000,
            () -> random.nextInt(2_000) + "," + random.nextInt(1_000));
    Path grants =
        pairs(
            folder.resolve("grants.csv"),
            20_000,
            () -> random.nextInt(1_000) + "," + random.nextInt(5_000));
    return new TupleWorkload(
        Map.of("member", member, "holds", holds, "grants", grants),
        "(member, x0, x1) and (holds, x1, x2) and (grants, x2, x3) => (result, x0, x3);",
        """
        result(a, b) AS (
          SELECT DISTINCT member.a, grants.b FROM member, holds, grants
          WHERE member.b = holds.a AND holds.b = grants.a)
        """);
  }

  private static Path pairs(Path file, int count, Supplier<String> pair) throws IOException {
    return TupleWorkload.rows(file, "from,to", count, pair);
  }
}
