package org.ruleproof.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ruleproof.api.Calculation;
import org.ruleproof.api.RulePackage;
import org.ruleproof.api.Ruleproof;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;

/** Tables of 1,000 rows and 6 columns, with wildcards, sets and ranges: checked, and looked up. */
public final class DecisionTableBenchmark implements Benchmark {
  private static final int ROWS = 1_000;
  private static final int LOOKUPS = 100_000;

  private static final String PACKAGE =
      """
      package Rates {
        type Zone = one of { z0, z1, z2, z3, z4, z5, z6, z7, z8, z9 };
        type Plan = one of { p0, p1, p2, p3, p4, p5 };
        input zone: Zone;
        input plan: Plan;
        input urgent: boolean;
        input age: integer in 0..99;
        input kg: decimal in 0..<1000;
        input month: integer in 1..12;
        table %s rate(Zone, Plan, boolean, integer, kg: decimal, integer): decimal {
      %s
        }
        fee = rate(zone, plan, urgent, age, kg, month);
      }
      """;

  /** How many values, or for {@code kg} units, each column has. */
  private static final List<Integer> SIZES = List.of(10, 6, 2, 100, 1_000, 12);

  /** The values of a column from one up to another. */
  private record Extent(int from, int to) {}

  @Override
  public String name() {
    return "decision-table";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    List<String> complete = rows(partition(new Random(1)));
    // One row gives way to a second for the keys of another, with a different value.
    List<String> faulty = new ArrayList<>(complete);
    faulty.set(ROWS - 1, complete.get(ROWS / 2).replace("-> ", "-> 1 + "));
    Path plain = write("plain", "", complete);
    Path first = write("first", "first", rows(scattered(new Random(2))));
    List<Command.Run> runs =
        Command.inTurn(
            5,
            Command.ruleproof("check", "examples/hidden-conflict.rules"),
            Command.ruleproof("check", plain),
            Command.ruleproof("check", write("faulty", "", faulty)),
            Command.ruleproof("check", first));
    enter(board, "plain", runs.get(1), runs.get(0), "No findings");
    enter(board, "with a gap and an overlap", runs.get(2), runs.get(0), "1 error, 1 warning");
    enter(board, "`first`, with hidden rows", runs.get(3), runs.get(0), "[never-applies]");
    lookUp(board, "plain", plain);
    lookUp(board, "`first`", first);
  }

  private static void enter(
      Scoreboard board, String kind, Command.Run run, Command.Run small, String expected) {
    if (!run.output().contains(expected) || run.output().contains("[undecided]")) {
      throw new AssertionError(kind + ": " + run.output());
    }
    board.atMost(
        "check of 1,000 rows, " + kind, run.seconds() / small.seconds(), 6, "x a small file");
  }

  private static void lookUp(Scoreboard board, String kind, Path file) throws Exception {
    Calculation fee = RulePackage.of(new Ruleproof().load(file), "Rates").calculation("fee");
    Random random = new Random(3);
    List<Map<String, Object>> inputs =
        Stream.generate(
                () ->
                    Map.<String, Object>of(
                        "zone",
                        "z" + random.nextInt(10),
                        "plan",
                        "p" + random.nextInt(6),
                        "urgent",
                        random.nextBoolean(),
                        "age",
                        random.nextInt(100),
                        "kg",
                        BigDecimal.valueOf(random.nextInt(10_000), 1),
                        "month",
                        1 + random.nextInt(12)))
            .limit(LOOKUPS)
            .toList();
    Timing<Integer> time =
        Timing.median(3, 7, () -> inputs.stream().mapToInt(row -> fee.apply(row).size()).sum());
    board.note("a look-up, %s: %.1f microseconds", kind, time.seconds() * 1e6 / LOOKUPS);
  }

  /** Boxes that hold every key once, in no order. */
  private static List<List<Extent>> partition(Random random) {
    List<List<Extent>> boxes = new ArrayList<>();
    boxes.add(SIZES.stream().map(size -> new Extent(0, size)).toList());
    while (boxes.size() < ROWS) {
      int at = random.nextInt(boxes.size());
      int column = random.nextInt(SIZES.size());
      Extent whole = boxes.get(at).get(column);
      if (whole.to - whole.from > 1) {
        int cut = whole.from + 1 + random.nextInt(whole.to - whole.from - 1);
        List<Extent> lower = new ArrayList<>(boxes.get(at));
        List<Extent> upper = new ArrayList<>(lower);
        lower.set(column, new Extent(whole.from, cut));
        upper.set(column, new Extent(cut, whole.to));
        boxes.set(at, lower);
        boxes.add(upper);
      }
    }
    Collections.shuffle(boxes, random);
    return boxes;
  }

  /** Boxes that overlap at random, and then one that holds all. */
  private static List<List<Extent>> scattered(Random random) {
    List<List<Extent>> boxes = new ArrayList<>();
    while (boxes.size() < ROWS - 1) {
      boxes.add(SIZES.stream().map(size -> extent(random, size)).toList());
    }
    boxes.add(SIZES.stream().map(size -> new Extent(0, size)).toList());
    return boxes;
  }

  private static Extent extent(Random random, int size) {
    int from = random.nextInt(size);
    return random.nextInt(5) == 0
        ? new Extent(0, size)
        : new Extent(from, Math.min(size, from + 1 + random.nextInt(Math.max(1, size / 2))));
  }

  /** Every tenth value is computed. */
  private static List<String> rows(List<List<Extent>> boxes) {
    List<String> rows = new ArrayList<>();
    for (List<Extent> box : boxes) {
      List<String> keys = new ArrayList<>();
      box.forEach(extent -> keys.add(key(keys.size(), extent)));
      String value = rows.size() + (rows.size() % 10 == 3 ? " + kg / 2" : "");
      rows.add("    " + String.join(", ", keys) + " -> " + value + ";");
    }
    return rows;
  }

  private static String key(int column, Extent extent) {
    if (extent.to - extent.from == SIZES.get(column)) {
      return "*";
    } else if (column == 2) {
      return Boolean.toString(extent.from == 1);
    } else if (column > 2) {
      int base = column == 5 ? 1 : 0;
      return (base + extent.from) + "..<" + (base + extent.to);
    }
    List<String> literals = new ArrayList<>();
    for (int i = extent.from; i < extent.to; i++) {
      literals.add((column == 0 ? "z" : "p") + i);
    }
    return literals.size() == 1 ? literals.get(0) : "{" + String.join(", ", literals) + "}";
  }

  private static Path write(String name, String policy, List<String> rows) throws IOException {
    return Files.writeString(
        Checkout.scratch("decision-table").resolve(name + ".rules"),
        PACKAGE.formatted(policy, String.join("\n", rows)));
  }
}
