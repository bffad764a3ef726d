package org.ruleproof.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;

class RowsTest {
  private static final Path TAX = Checkout.example("income-tax.rules");

  @TempDir Path folder;

  @Test
  void manyRowsComeOutInOrder() throws IOException {
    int rows = 20_000;
    Files.writeString(
        folder.resolve("in.csv"),
        IntStream.range(0, rows)
            .mapToObj(i -> i + "," + (14_600 + i / 2) + "\n")
            .collect(joining("", "id,income\n", "")));
    assertThat(run("--set", "status=single", "--set", "age=30").screen())
        .isEqualTo("Wrote 20,000 rows to out.csv.\n");

    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines).hasSize(rows + 1).startsWith("id,income,tax");
    for (int i = 0; i < rows; i++) {
      String tax = BigDecimal.valueOf(i / 2, 1).stripTrailingZeros().toPlainString();
      assertThat(lines.get(i + 1)).isEqualTo(i + "," + (14_600 + i / 2) + "," + tax);
    }
  }

  @Test
  void aFileAsASpreadsheetSavesItGivesTheCleanResult() throws IOException {
    String saved =
        "Payroll 2026;;;\r\n\r\nname;INCOME;Status;Age\r\nZoë;58000,50;Single;70\r\n;;;\r\n=1+1;1.000,5;joint;\r\n";
    Files.writeString(folder.resolve("in.csv"), saved, Charset.forName("windows-1252"));
    assertThat(run().exit()).isZero();
    assertThat(folder.resolve("out.csv"))
        .hasContent(
            "name,income,status,age,tax\nZoë,58000.50,single,70,4742.06\n'=1+1,1000.5,joint,,0\n");
  }

  @Test
  void aRowThatFailsIsReportedAndTheRestComputed() throws IOException {
    Files.writeString(
        folder.resolve("in.csv"),
        "income,status,age\nlots,single,30\n-1,single,30\n20000,single,\n1,2,3,4\n20000,single,30\n");
    Cli.Result result = run();
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .isEqualTo(
            """
        in.csv:2: in column `income`, "lots" is not a number such as 12 or 1.5
        in.csv:3: `income` must be in 0.., and -1 is not
        in.csv:4: `age` is needed, and its cell is empty
        in.csv:5: this row has 4 cells, but the header on line 1 has 3
        ruleproof: 4 of 5 rows failed
        """);
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(6)
        .endsWith("20000,single,30,540");
  }

  @Test
  void aBatchThatStopsLeavesTheOldOutput() throws IOException {
    Files.writeString(folder.resolve("out.csv"), "old");
    Files.writeString(folder.resolve("in.csv"), "income,status\n1,single\n20000,single\n");
    Cli.Result result = run();
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err()).contains("in.csv has no column `age`");
    assertThat(folder.resolve("out.csv")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.csv");
  }

  private Cli.Result run(String... more) {
    Stream<Object> usual =
        Stream.of("run", TAX, "--rows", "in.csv", "--out", "out.csv", "--want", "tax");
    return Cli.in(folder).run(Stream.concat(usual, Stream.of(more)).toArray());
  }
}
