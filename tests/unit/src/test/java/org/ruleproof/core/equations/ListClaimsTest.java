package org.ruleproof.core.equations;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Claims about sums, counts and extremes of a list, against runs on every list up to a length. */
class ListClaimsTest {
  private static final int LONGEST = 6;

  private static final List<String> BODIES =
      List.of("x", "1", "x - 1", "2 - x", "2 * x", "max(x, k)", "(if x > k then 1 else 0)");
  private static final List<String> FILTERS =
      List.of("", "", " if x > 0", " if x <= k", " if x != 1");
  private static final List<String> SOURCES =
      List.of("xs", "xs", "xs", "xs ++ [k]", "[y + 1 for y in xs if y < 2]");

  @Test
  void aProofHoldsForLongerListsThanAreSpelledOut() {
    int proved = 0;
    int refuted = 0;
    int undecided = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
      Random random = new Random(seed * 7919L);
      // Most random claims fail for the shortest lists, which say nothing of the lemmas.
      String claims =
          IntStream.range(0, 10)
              .mapToObj(i -> "ensures size(xs) < 5 or " + claim(random) + ";\n")
              .collect(joining());
      EquationPackage rules =
          Packages.read(
              "package P { input xs: list<integer in 0..2>; input k: integer in 0..1;\n"
                  + claims
                  + "}");
      List<Finding> findings = rules.deepFindings(CheckOptions.STANDARD);
      for (Claim claim : rules.ensures()) {
        List<Code> codes =
            findings.stream()
                .filter(finding -> finding.place().equals(claim.place()))
                .map(Finding::code)
                .toList();
        if (codes.isEmpty()) {
          assertThat(fails(claim)).as("seed %d: %s", seed, claim.place().text()).isFalse();
          proved++;
        }
        refuted += codes.contains(Code.ASSERTION_FAILS) ? 1 : 0;
        undecided += codes.contains(Code.UNDECIDED) ? 1 : 0;
      }
    }
    assertThat(proved).isGreaterThan(10);
    assertThat(refuted).isGreaterThan(10);
    assertThat(undecided).isLessThanOrEqualTo((proved + refuted) / 20);
  }

  @Test
  void theOrderOfTwoElementsIsKeptThroughRounding() {
    EquationPackage rules =
        Packages.read(
            """
            package P {
              input xs: list<decimal>;
              fee(x: decimal): decimal = round(x * 0.17, 2) + floor(x / 3);
              ensures size(xs) >= 2 and xs[1] <= xs[2] implies fee(xs[1]) <= fee(xs[2]);
            }""");

    assertThat(rules.deepFindings(CheckOptions.STANDARD)).isEmpty();
  }

  private static boolean fails(Claim claim) {
    List<Value> digits = List.of(Num.ZERO, Num.ONE, Num.of(2));
    for (int size = 0; size <= LONGEST; size++) {
      for (List<Value> xs : Lists.cartesianProduct(Collections.nCopies(size, digits))) {
        for (Value k : digits.subList(0, 2)) {
          Value[] inputs = {ListValue.of(xs), k};
          if (Machine.evaluate(
                  claim.condition(), variable -> inputs[variable.slot()], Budget.STANDARD)
              == Value.FALSE) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static String claim(Random random) {
    return switch (random.nextInt(5)) {
      case 0 ->
          "(all x in %s: %s <= %s)"
              .formatted(any(SOURCES, random), any(BODIES, random), number(random));
      case 1 ->
          "((some x in %s: %s > 1) implies %s > 0)"
              .formatted(any(SOURCES, random), any(BODIES, random), number(random));
      case 2 -> "%s + %s >= %s".formatted(number(random), number(random), number(random));
      default ->
          number(random) + any(List.of(" <= ", " <= ", " < ", " != "), random) + number(random);
    };
  }

  private static String number(Random random) {
    String list =
        "[%s for x in %s%s]"
            .formatted(any(BODIES, random), any(SOURCES, random), any(FILTERS, random));
    return switch (random.nextInt(8)) {
      case 0 -> "size(" + list + ")";
      case 1 -> "max([0] ++ " + list + ")";
      case 2 -> "min(" + list + " ++ [k])";
      case 3 -> "last([0] ++ " + list + ")";
      case 4 -> any(List.of("size(xs)", "2 * size(xs)", "k", "3"), random);
      default -> "sum(" + list + ")";
    };
  }

  private static String any(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
