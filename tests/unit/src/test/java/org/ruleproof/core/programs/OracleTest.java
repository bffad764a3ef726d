package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.proof.Proof;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.search.Observer;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Random programs, against their relations computed naively. */
class OracleTest {
  @Test
  void allResultsAreTheLeastFixpointAndComeInWrittenOrderWhereThatEnds() {
    int ordered = 0;
    int cyclic = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 250); seed++) {
      RandomProgram random = new RandomProgram(seed);
      Program program = Programs.legal(random.text(false));
      Map<List<Object>, Set<Integer>> fixpoint = random.fixpoint();
      for (int x = 0; x < RandomProgram.DOMAIN; x++) {
        List<Integer> results =
            Programs.all(program, Programs.numbers(x)).stream()
                .map(result -> number(result.get(0)))
                .toList();
        String where = "x = " + x + " in " + random.text(false);
        assertThat(results)
            .as(where)
            .containsExactlyInAnyOrderElementsOf(fixpoint.get(List.of("t0", x)));
        assertThat(fairly(program, x)).as(where).containsExactlyInAnyOrderElementsOf(results);
        Optional<List<Integer>> written = random.inWrittenOrder(x);
        written.ifPresent(order -> assertThat(results).as(where).isEqualTo(order));
        ordered += written.isPresent() && results.size() > 1 ? 1 : 0;
        cyclic += written.isEmpty() && results.size() > 1 ? 1 : 0;
      }
    }
    assertThat(Math.min(ordered, cyclic)).isGreaterThan(50);
  }

  /** An endless first branch makes the search give up written order. */
  private static List<Integer> fairly(Program program, int x) {
    String text =
        program
            .place()
            .source()
            .text()
            .replace(
                "program P {",
                """
        program P {
        action r: integer = up(n: integer) { r = n + 1; }
        y: integer = start(x: integer) or { y = climb(x) and { m = up(x); y = climb(m); } y = t0(x); }
        """);
    Trees trees = Programs.legal(text).trees();
    Budget shallow = Budget.STANDARD.with(Limit.RECURSION, 40);
    List<Integer> results = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new Interpreter(trees, JavaCode.NONE, shallow, 1)
                    .all(
                        trees.main().orElseThrow(),
                        Programs.numbers(x),
                        Observer.NONE,
                        shallow,
                        result -> results.add(number(result.get(0)))))
        .isInstanceOf(LimitExceeded.class);
    return results;
  }

  @Test
  void whatIsProvedHoldsAndWhatIsRefutedDoesNot() {
    Map<Proof.Standing, Integer> seen = new EnumMap<>(Proof.Standing.class);
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      RandomProgram random = new RandomProgram(seed);
      Program program = Programs.legal(random.text(true));
      List<Finding> findings =
          program.deepFindings(CheckOptions.STANDARD).stream()
              .filter(
                  finding ->
                      finding.code() == Code.ASSERTION_FAILS || finding.code() == Code.UNDECIDED)
              .toList();
      Proof proof = new Proof(program.trees(), findings);
      Map<List<Object>, Set<Integer>> fixpoint = random.fixpoint();
      for (Node root : program.trees().roots()) {
        boolean holds =
            IntStream.range(0, RandomProgram.DOMAIN)
                .allMatch(
                    x ->
                        fixpoint.get(List.of(root.label(), x)).stream()
                            .allMatch(y -> random.ensures.get(root.label()).holds().test(x, y)));
        Proof.Standing standing = proof.standing(root);
        assertThat(standing)
            .as("%s in %s", root, random.text(true))
            .isIn(holds ? Proof.Standing.PROVED : Proof.Standing.FAILED, Proof.Standing.UNDECIDED);
        seen.merge(standing, 1, Integer::sum);
      }
    }
    assertThat(seen.get(Proof.Standing.PROVED)).isGreaterThan(20);
    assertThat(seen.get(Proof.Standing.FAILED)).isGreaterThan(20);
  }

  private static int number(Value value) {
    return (int) ((Num) value).longValue();
  }
}
