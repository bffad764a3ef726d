package org.ruleproof.core.logic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** Rules of the kinds that people write get an answer, and the rest says why not. */
class OrdinaryRulesTest {
  private static final String DATES =
      "package P { input a, b, c: date; input n: integer in 0..600; ensures %s; }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "month(a) = 2 and day(a) = 29 implies year(a) mod 4 = 0",
        "year(a + 366) > year(a)",
        "day(a + 1) = day(a) + 1 or day(a + 1) = 1",
        "add-months(a, 12) - a >= 365 and add-months(a, 12) - a <= 366",
        "add-months(a, n + 1) > add-months(a, n)",
        "day(a) <= 28 implies months(a, add-months(a, n)) = n",
        "a <= b implies months(a, b) div 12 = years(a, b)",
        "years(a, b) >= 17 and years(b, c) >= 4 implies years(a, c) >= 21",
        "b - a >= 6575 implies years(a, b) >= 18"
      })
  void aTruthOfTheCalendarIsProved(String claim) {
    assertThat(codes(DATES.formatted(claim))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "month(a) = 2 implies day(a) <= 28",
        "year(a + 365) > year(a)",
        "years(a, add-months(a, 12 * n)) = n",
        "b - a >= 6574 implies years(a, b) >= 18",
        "years(a, b) >= 18 implies b - a >= 6574",
        "a <= b implies years(a, b) = floor((b - a) / 365.25)"
      })
  void aNearTruthIsRefuted(String claim) {
    assertThat(codes(DATES.formatted(claim))).containsExactly(Code.ASSERTION_FAILS);
  }

  @Test
  void aPensionStartsOnTheFirstOfAMonthAndItsFirstYearCanBeEmpty() {
    String pension =
        """
        package P {
          input born: date in date("1940-01-01")..date("1975-12-31");
          input points: decimal in 1..80;
          table delay(integer): integer { ..1946 -> 0; 1947..1958 -> 7; 1959.. -> 24; }
          next-first(d: date): date = add-months(d - (day(d) - 1), 1);
          start = next-first(add-months(born, 780 + delay(year(born))) - 1);
          earliest = next-first(add-months(born, 756) - 1);
          paid = round(points * 39.32 * (1 - 0.003 * months(earliest, start)), 2);
          spread = paid * 12 / (12 - month(start));
          ensures day(start) = 1 and earliest < start and years(born, start) >= 65;
        }""";

    assertThat(codes(pension)).containsExactly(Code.DIVISION_BY_ZERO);
  }

  @Test
  void theDeadBranchInALongChainOfSelectsIsFound() {
    String steps =
        lines(
            1,
            300,
            i ->
                "v%d = select; when (v%d < %d) v%2$d + 1; otherwise v%2$d; end;"
                    .formatted(i, i - 1, i == 200 ? 0 : i));

    assertThat(findings("package P { input v0: integer in 0..100000;\n" + steps + "}"))
        .extracting(finding -> finding.code().id() + " " + finding.subject())
        .containsExactly("never-applies v200");
  }

  @Test
  void aLongChainOfComparisonsHasADeadEndAtEachLinkAndImpliesItsEnds() {
    String inputs = lines(0, 100, "input x%d: integer in 0..1000000;"::formatted);
    String links = lines(1, 100, i -> "require x%d > x%d;".formatted(i, i - 1));

    List<Code> codes = codes("form F {\n" + inputs + links + "require x99 >= x0 + 99; }");

    assertThat(codes).containsOnly(Code.DEAD_END, Code.SUPERFLUOUS_RULE);
    assertThat(codes).filteredOn(Code.DEAD_END::equals).hasSize(99);
  }

  @Test
  void anAmountTimesRatesFromTablesIsLinear() {
    String tariff =
        """
        package P {
          input amount: decimal in 100..5000;
          input zone, band: integer in 1..3;
          table rate(integer): decimal { 1 -> 0.9; 2 -> 1.15; 3 -> 1.4; }
          price = round(round(amount * rate(zone) / (1 + rate(band)), 2) * rate(band), 2);
          ensures price >= %s;
        }""";

    assertThat(codes(tariff.formatted("42.63"))).isEmpty();
    assertThat(codes(tariff.formatted("42.64"))).containsExactly(Code.ASSERTION_FAILS);
  }

  @Test
  void aListOfListsGetsAShortExample() {
    assertThat(
            findings(
                "package P { input g: list<list<integer>>; ensures size(g) < 2 or size(trailer(g)[1]) < 3; }"))
        .singleElement()
        .extracting(finding -> String.valueOf(finding.example()))
        .asString()
        .hasSizeLessThan(40);
  }

  @Test
  void aNumberTooLargeToTryIsNotComputed() {
    String squares = lines(1, 41, i -> "v%d = v%d * v%2$d;".formatted(i, i - 1));
    String text =
        "package P { input v0: integer in 0..1000;\n"
            + squares
            + "r = select; when (v40 > 5) 1; otherwise 0; end; }";
    Document.Part part =
        Workspace.STANDARD.open(Path.of("squares.rules"), text).document().parts().get(0);

    assertThat(
            part.deepFindings(
                new CheckOptions(Budget.STANDARD.with(Limit.SOLVER_TIME, 200), false)))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("could not decide", "`v39 * v39`");
  }

  private static String lines(int from, int to, IntFunction<String> line) {
    return IntStream.range(from, to).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  private static List<Code> codes(String text) {
    return findings(text).stream().map(Finding::code).filter(code -> code != Code.UNUSED).toList();
  }

  private static List<Finding> findings(String text) {
    return Uncached.findings(Workspace.STANDARD.open(Path.of("ordinary.rules"), text).document());
  }
}
