package org.ruleproof.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** The whole process of {@code run --rows} on the income tax, and how it grows with the rows. */
public final class BatchBenchmark implements Benchmark {
  @Override
  public String name() {
    return "batch";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    for (int rows : new int[] {100_000, 1_000_000, 10_000_000}) {
      Path in = taxpayers(rows);
      Path out = in.resolveSibling("out.csv");
      Command.Run run =
          Command.ruleproof(
                  "run", "examples/income-tax.rules", "--rows", in, "--out", out, "--want", "tax")
              .cappedAt(300)
              .median(rows > 1_000_000 ? 1 : 3);
      try (Stream<String> lines = Files.lines(out)) {
        if (run.exit() != 0 || lines.count() != rows + 1) {
          throw new AssertionError("the batch did not write every row: " + run.output());
        }
      }
      board.note("%,d rows of income tax: %.2f s, %.0f MB", rows, run.seconds(), run.megabytes());
      Files.delete(in);
      Files.delete(out);
    }
  }

  private static Path taxpayers(int rows) throws IOException {
    Path file = Checkout.scratch("batch").resolve("in.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("income,status,age,children\n");
      for (long i = 0; i < rows; i++) {
        out.write(
            i * 7919 % 300_000
                + "."
                + i % 100
                + (i % 3 == 0 ? ",joint," : ",single,")
                + (18 + i % 70)
                + ","
                + i % 4
                + "\n");
      }
    }
    return file;
  }
}
