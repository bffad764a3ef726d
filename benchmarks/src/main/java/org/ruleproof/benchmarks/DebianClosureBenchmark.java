package org.ruleproof.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** A real graph: every package that each of Debian's needs, by the lists that apt has here. */
public final class DebianClosureBenchmark implements Benchmark {
  @Override
  public String name() {
    return "debian-closure";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    List<String> rows = edges(Command.of("apt-cache", "dumpavail").run().output());
    if (rows.isEmpty()) {
      board.skipped("the closure of Debian's dependencies: apt has no lists of packages here");
      return;
    }
    board.note("%,d dependencies among Debian's packages", rows.size());
    Path file = Checkout.scratch(name()).resolve("depends.csv");
    TupleWorkload closure =
        TupleWorkload.closure(
            Files.write(file, Stream.concat(Stream.of("from,to"), rows.stream()).toList()));
    closure.compare(board, "closure of Debian's dependencies", 1);
    closure.compare(board, "closure of Debian's dependencies", 2);
    closure.verify(board);
  }

  /** Of several alternatives, it takes the first, as apt does. */
  private static List<String> edges(String lists) {
    Set<String> edges = new LinkedHashSet<>();
    String current = "";
    for (String line : lists.lines().toList()) {
      String content = line.substring(line.indexOf(':') + 1).strip();
      if (line.startsWith("Package:")) {
        current = content;
      } else if (line.startsWith("Depends:") || line.startsWith("Pre-Depends:")) {
        for (String dependency : content.split(",\\s*", -1)) {
          edges.add(current + "," + dependency.replaceFirst("[ :|(].*", ""));
        }
      }
    }
    return List.copyOf(edges);
  }
}
