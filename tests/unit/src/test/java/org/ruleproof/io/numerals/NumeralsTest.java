package org.ruleproof.io.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Workbooks;

class NumeralsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 999, 1_000, 1_001, 2_001, 7_777})
  void aNumberOfAnyLengthHasItsValue(int length) {
    StringBuilder digits = new StringBuilder();
    new Random(length).ints(length, 0, 10).forEach(digits::append);
    for (String shape : List.of("#", "-#", "+#.", ".#", "-#.#", "0.00#")) {
      String numeral = shape.replace("#", digits);
      assertThat(Numerals.read(numeral)).as(shape).isEqualTo(new BigDecimal(numeral));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check long.xlsx",
        "check table.rules",
        "run rows.rules --rows long.csv --out out.csv"
      })
  void aCellIsHeldToTheLimit(String command) throws IOException {
    String number = "9".repeat(51);
    Files.write(
        folder.resolve("long.xlsx"),
        Workbooks.xlsx("# survey\ntype|name|label|constraint\ninteger|a|A|. < " + number));
    Files.writeString(folder.resolve("long.csv"), "a,b\n" + number + ",1\n");
    Files.writeString(
        folder.resolve("table.rules"),
        "package P { table t(integer): integer from \"long.csv\"; }");
    Files.writeString(folder.resolve("rows.rules"), "package P { input a: integer; x = a > 0; }");
    Cli.Result result = Cli.in(folder).run(Cli.words(command + " --limit digits=50").toArray());
    assertThat(result.screen()).contains("raise the limit with `--limit digits");
    assertThat(result.exit()).isNotZero();
  }
}
