package org.ruleproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.testing.Cli;

/** Numbers and dates that have two readings, in rows, tables and facts. */
class ConventionsTest {
  private static final String PRODUCT = "package P { input a, b: decimal; y = a * b; }";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date    | 13/02/2026 | 02/14/2026 | 03/04/2026
          date    | 13.02.2026 | 02.14.2026 | 2026-01-01
          decimal | 2.5        | 2,50       | 1,250
          decimal | 1,234.50   | 1.234,50   | 7
          integer | 1,234,567  | 1.234.567  | 7
          """)
  void aColumnThatShowsBothIsRefusedHoweverFarApart(
      String type, String one, String other, String between) throws IOException {
    write("in.csv", "k;x\na;" + one + "\n" + ("b;" + between + "\n").repeat(20_000) + "c;" + other);
    String[] cells = {"`x`", '"' + one + "\" on line 2 ", '"' + other + "\" on line 20003 "};

    String rows = "package P { input x: %s; y = x; }".formatted(type);
    for (Cli.Result result :
        new Cli.Result[] {
          run(rows, "--rows in.csv"),
          run(rows, "--rows in.csv --out out.csv"),
          run("associons A { load r(k, x) from \"in.csv\"; }", "")
        }) {
      assertThat(result.err()).contains(cells).hasLineCount(1);
      assertThat(result.out()).isEmpty();
      assertThat(result.exit()).isEqualTo(2);
    }
    assertThat(folder.resolve("out.csv")).doesNotExist();
    String table = "package P { table t(text): %s from \"in.csv\"; y = t(\"a\"); }";
    assertThat(run(table.formatted(type), "").screen()).contains(cells);
  }

  @Test
  void theEndsOfARangeCount() throws IOException {
    String rules = "package P { table t(decimal): text from \"in.csv\"; y = t(1.3); }";
    write("in.csv", "k;v\n0..<1,250;low\n1,250..2,5;high\n");
    assertThat(run(rules, "").screen()).contains("high");
    write("in.csv", "k;v\n0..<1.5;low\n1,5..;high\n");
    assertThat(run(rules, "").screen()).contains("\"1.5\" on line 2", "\"1,5\" on line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b      | "2,50","1,250"    | 2.50,1.250,3.125
          a,b      | 2.50,"1,250"      | 2.50,1250,3125
          a,b      | 2,"1,250"         | 2,1250,2500
          a;b      | 0.5;1.250         | 0.5,1.250,0.625
          a,b,tags | 2.5,"1,250","1,2" | 2.5,1250,"1,2",3125
          a,b,cost | 2,"1,250","2,50"  | 2,"1,250","2,50",
          """)
  void otherColumnsSpeakForOneThatShowsNothing(String header, String row, String result)
      throws IOException {
    write("in.csv", header + "\n" + row);
    assertThat(run(PRODUCT, "--rows in.csv").out()).endsWith("\n" + result + "\n");
  }

  @Test
  void columnsThatAreNotReadAsNumbersOrDatesMayHoldAnything() throws IOException {
    write("in.csv", "a;b;note\n1,5;2;1.5\n1;2;1,5\n1;2;see above\n");
    assertThat(run(PRODUCT, "--rows in.csv").exit()).isZero();
    assertThat(run("associons A { load r(a, note) from \"in.csv\"; }", "").exit()).isZero();
  }

  @Test
  void aPipeIsJudgedAsAFileIs() throws Exception {
    write("p.rules", PRODUCT);
    Process process =
        ChildJvm.of(folder, Main.class, Cli.words("run p.rules --rows /dev/stdin --out out.csv"))
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(("a,b\n\"1,250\",2\n" + "1,2\n".repeat(50_000) + "\"2,5\",2\n").getBytes(UTF_8));
    }
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(50_003)
        .startsWith("a,b,y", "1.250,2,2.5")
        .endsWith("1,2,2", "2.5,2,5");
  }

  @Test
  void aRunThatLacksAColumnPrintsNoHeader() throws IOException {
    write("in.csv", "a\n1\n");
    assertThat(run(PRODUCT, "--rows in.csv").out()).isEmpty();
    write("in.csv", "a,b\n");
    assertThat(run(PRODUCT, "--rows in.csv").out()).isEqualTo("a,b,y\n");
  }

  private Cli.Result run(String rules, String options) throws IOException {
    write("p.rules", rules);
    return Cli.in(folder).run(Cli.words("run p.rules " + options).toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
