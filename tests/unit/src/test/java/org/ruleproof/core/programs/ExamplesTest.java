package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;

/** The example programs do what their comments say. Their broken twins are among the snippets. */
class ExamplesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "factorial",
        "gcd",
        "square-root",
        "maximum",
        "insertion-sort",
        "merge-sort",
        "binary-search",
        "fast-power"
      })
  void isProved(String example) {
    assertThat(Cli.atRoot().run("check", "examples/" + example + ".rules").out())
        .contains("is proved, and its recursion ends.")
        .endsWith("No findings.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          factorial.rules --block Factorial --set n=20 | f = 2432902008176640000
          factorial.rules --block AtMost --set n=2 --all | k = 2;k = 1;k = 0
          gcd.rules --set a=12 --set b=18              | g = 6
          square-root.rules --set n=99                 | r = 9
          maximum.rules --set xs=[3,8,5]               | m = 8
          insertion-sort.rules --set xs=[3,1,2,1]      | ys = [1, 1, 2, 3]
          binary-search.rules --set xs=[1,4,9] --set key=9 | at = 3
          fast-power.rules --set x=2 --set n=10        | p = 1024
          merge-sort.rules --set xs=[3,1,2,1]          | ys = [1, 1, 2, 3]
          """)
  void runs(String arguments, String lines) {
    Cli.Result result = Cli.atRoot().run(Cli.words("run examples/" + arguments).toArray());
    assertThat(result.screen().lines()).containsExactly(lines.split(";"));
    assertThat(result.exit()).isZero();
  }

  /** The example is given to `run`, which must fail too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximum        | max(first(xs), rest)    | max(last(xs), rest)
          insertion-sort | same([first(xs)] ++ rest) | same([x] ++ rest)
          merge-sort     | zs = merge(a, rest)     | zs = merge(trailer(a), b)
          binary-search  | low, middle - 1)        | low, middle - 2)
          fast-power     | else x * even           | else x * x * even
          gcd            | gcd(b, a mod b)         | gcd(b, (a + 1) mod b)
          """)
  void aPlantedBugHasAnExampleThatFailsWhenRun(String example, String right, String wrong)
      throws IOException {
    String text = Files.readString(Checkout.root().resolve("examples/" + example + ".rules"));
    assertThat(text).contains(right);
    Program program = Programs.legal(text.replace(right, wrong));
    List<Finding> failures =
        program.deepFindings(new CheckOptions(Budget.STANDARD, false)).stream()
            .filter(finding -> finding.code() == Code.ASSERTION_FAILS)
            .toList();

    assertThat(failures).isNotEmpty().allMatch(failure -> Programs.failsWhenRun(program, failure));
  }

  @Test
  void aTerminalIsAskedForInputs() {
    Cli.Result result =
        Cli.atRoot().typing("twelve", "10", "<", "12", "18").run("run", "examples/gcd.rules");
    assertThat(result.err()).contains("a (integer): ", "is not a whole number");
    assertThat(result.out()).isEqualTo("g = 6\n");
  }

  @Test
  void theCakeIsLegalButCannotRun() {
    assertThat(Cli.atRoot().run("check", "examples/cake.rules").out()).isEqualTo("No findings.\n");
    Cli.Result run =
        Cli.atRoot()
            .run("run", "examples/cake.rules", "--set", "ingredients=a", "--set", "sugar=b");
    assertThat(run.err()).contains("`mix` has no body");
    assertThat(run.exit()).isEqualTo(1);
  }
}
