package org.ruleproof.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** Mutual recursion and a recursive {@code min}, each on a million facts, against DuckDB. */
public final class DatalogBenchmark implements Benchmark {
  private static final int VARIABLES = 800_000;
  private static final int IN_A_MODULE = 200;
  private static final int SIDE = 501;
  private static final int NODES = 200_000;

  private final Random random = new Random(1);

  @Override
  public String name() {
    return "datalog";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Path folder = Checkout.scratch(name());
    TupleWorkload scattered = shortestPaths(randomGraph(folder.resolve("random.csv")));
    scattered.compare(board, "shortest paths in a random graph", 2, 2, 5);
    scattered.verify(board);
    TupleWorkload streets = shortestPaths(grid(folder.resolve("grid.csv")));
    streets.compare(board, "shortest paths in a grid of streets", 2, 0, 3);
    streets.verify(board);
    TupleWorkload pointers = pointsTo(folder);
    pointers.compare(board, "points-to analysis", 2, 0, 3);
    pointers.verify(board);
  }

  /** Its paths are short, so reading the file is much of the work. */
  private Path randomGraph(Path file) throws IOException {
    return TupleWorkload.rows(
        file,
        "from,to,length",
        1_000_000,
        () -> random.nextInt(NODES) + "," + random.nextInt(NODES) + "," + random.nextInt(1, 101));
  }

  /** Its paths are long, as on a map, and take a thousand rounds. */
  private Path grid(Path file) throws IOException {
    List<String> rows = new ArrayList<>(List.of("from,to,length"));
    for (int node = 0; node < SIDE * SIDE; node++) {
      for (int next : new int[] {(node + 1) % SIDE == 0 ? SIDE * SIDE : node + 1, node + SIDE}) {
        if (next < SIDE * SIDE) {
          int length = random.nextInt(1, 101);
          rows.add(node + "," + next + "," + length);
          rows.add(next + "," + node + "," + length);
        }
      }
    }
    return Files.write(file, rows);
  }

  /** From one node. DuckDB keeps the best row of each node by its key, as its manual advises. */
  private static TupleWorkload shortestPaths(Path roads) {
    return new TupleWorkload(
        Map.of("road", roads),
        """
        (result, 0, 0);
        (result, ?a, ?far) and (road, ?a, ?b, ?length) => (result, ?b, min(?far + ?length));
        """,
        """
        RECURSIVE result(a, b) USING KEY (a) AS (
          SELECT 0::BIGINT, 0::BIGINT
          UNION ALL
          SELECT next.a, next.b
          FROM (SELECT road.b AS a, min(result.b + road.c) AS b
                FROM result JOIN road ON road.a = result.a GROUP BY road.b) AS next
          LEFT JOIN recurring.result AS known ON known.a = next.a
          WHERE known.b IS NULL OR next.b < known.b)
        """);
  }

  /**
   * Andersen's analysis with fields, of a program whose statements mostly keep to one module. SQL
   * has no mutual recursion, so both relations are one table there, with -1 as the field of a
   * variable. Each join has a branch for each side that can be new, as semi-naive evaluation needs.
   */
  private TupleWorkload pointsTo(Path folder) throws IOException {
    IntUnaryOperator near =
        variable ->
            random.nextInt(50) == 0
                ? random.nextInt(VARIABLES)
                : variable - variable % IN_A_MODULE + random.nextInt(IN_A_MODULE);
    Supplier<String> pair =
        () -> {
          int variable = random.nextInt(VARIABLES);
          return variable + "," + near.applyAsInt(variable);
        };
    Supplier<String> access = () -> pair.get() + "," + random.nextInt(4);
    return new TupleWorkload(
        Map.of(
            "allocates",
                TupleWorkload.rows(
                    folder.resolve("allocates.csv"), "variable,object", 200_000, pair),
            "copies", TupleWorkload.rows(folder.resolve("copies.csv"), "left,right", 500_000, pair),
            "writes",
                TupleWorkload.rows(
                    folder.resolve("writes.csv"), "base,right,field", 150_000, access),
            "reads",
                TupleWorkload.rows(
                    folder.resolve("reads.csv"), "left,base,field", 150_000, access)),
        """
        (allocates, ?v, ?o) => (result, ?v, ?o);
        repeat {
          (copies, ?l, ?r) and (result, ?r, ?o) => (result, ?l, ?o);
          (writes, ?b, ?r, ?f) and (result, ?b, ?h) and (result, ?r, ?o) => (heap, ?h, ?f, ?o);
          (reads, ?l, ?b, ?f) and (result, ?b, ?h) and (heap, ?h, ?f, ?o) => (result, ?l, ?o);
        }
        """,
        """
        RECURSIVE t(a, f, b) AS (
          SELECT a, -1::BIGINT, b FROM allocates
          UNION (
            SELECT c.a, -1, p.b FROM copies c, t p WHERE p.f = -1 AND p.a = c.b
            UNION ALL SELECT h.b, w.c, p.b FROM writes w, t h, recurring.t p
              WHERE h.f = -1 AND p.f = -1 AND h.a = w.a AND p.a = w.b
            UNION ALL SELECT h.b, w.c, p.b FROM writes w, recurring.t h, t p
              WHERE h.f = -1 AND p.f = -1 AND h.a = w.a AND p.a = w.b
            UNION ALL SELECT r.a, -1, p.b FROM reads r, t h, recurring.t p
              WHERE h.f = -1 AND h.a = r.b AND p.a = h.b AND p.f = r.c
            UNION ALL SELECT r.a, -1, p.b FROM reads r, recurring.t h, t p
              WHERE h.f = -1 AND h.a = r.b AND p.a = h.b AND p.f = r.c)),
        result(a, b) AS (SELECT a, b FROM t WHERE f = -1)
        """);
  }
}
