package org.ruleproof.core.equations;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Selects whose branches test one key, of which the solver is told only the rivals. */
class LongSelectTest {

  @Test
  void theBranchesThatNoRunTakesAreThoseThatNeverApply() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      String key = List.of("a", "a - b", "max(0, a - b)", "12 div b").get(round % 4);
      String text = select(key, IntStream.range(0, 12).mapToObj(i -> test(random)).toList());
      EquationPackage rules = Packages.read(text);
      Set<Value> untaken = new HashSet<>(IntStream.range(0, 12).mapToObj(Num::of).toList());
      Calculation calculation =
          new Calculation(
              rules, rules.inputs(), Packages.named(rules, "y"), JavaCode.NONE, Budget.STANDARD);
      for (int a = -9; a <= 9; a++) {
        for (int b = -3; b <= 3; b++) {
          if (b != 0 || !key.contains("div")) {
            untaken.remove(calculation.apply(new Value[] {Num.of(a), Num.of(b)})[0]);
          }
        }
      }

      assertThat(neverApplying(rules)).as(text).containsExactlyInAnyOrderElementsOf(untaken);
    }
  }

  @Test
  void aBranchThatIsShutOutCitesItsRivalAmongThousands() {
    List<String> tests = new ArrayList<>();
    IntStream.range(0, 3_000).forEach(i -> tests.add("k = " + i));
    tests.add("k = 1500");
    EquationPackage rules = Packages.read(select("a", tests).replace(" in -9..9", ""));
    assertThat(rules.deepFindings(CheckOptions.STANDARD))
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.because())
                    .extracting(Cause::text)
                    .containsExactly("when (k = 1500) 1500;"));
  }

  /** The branch on each line gives that line's number, counted from the first branch. */
  private static String select(String key, List<String> tests) {
    return IntStream.range(0, tests.size())
        .mapToObj(i -> "when (%s) %s;\n".formatted(tests.get(i), i))
        .collect(
            joining(
                "",
                "package P { input a: integer in -9..9; input b: integer in -3..3; k = %s; y = select;\n"
                    .formatted(key),
                "otherwise -1; end; }"));
  }

  private static List<Value> neverApplying(EquationPackage rules) {
    return rules.deepFindings(CheckOptions.STANDARD).stream()
        .filter(finding -> finding.code() == Code.NEVER_APPLIES)
        .<Value>map(finding -> Num.of(finding.place().line() - 2))
        .toList();
  }

  private static String test(Random random) {
    int c = random.nextInt(19) - 9;
    int d = c + random.nextInt(5) - 1;
    List<String> shapes =
        List.of(
            "k = %1$s",
            "k < %1$s - 5",
            "%1$s + 5 <= k",
            "k > %1$s and k <= %2$s",
            "%1$s <= k and %2$s > k",
            "k = %1$s or k = %2$s",
            "k in {%1$s, %2$s}",
            "k != %1$s and k > 7",
            "k = %1$s and b > 0",
            "k >= %1$s and k < %2$s or k = 0");
    return shapes.get(random.nextInt(shapes.size())).formatted(c, d);
  }
}
