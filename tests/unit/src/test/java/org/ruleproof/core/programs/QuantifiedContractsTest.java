package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.programs.proof.Proof;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Random recursions over a list, with random contracts and lemmas. Each has a twin in Java, which
 * is tried on every short list: what is proved never fails there, and each example does.
 */
class QuantifiedContractsTest {
  private record Claim(String text, BiPredicate<List<Integer>, List<Integer>> holds) {}

  /** How the result is made from the list {@code a} and the result {@code r} for its trailer. */
  private record Step(String text, BinaryOperator<List<Integer>> gives) {}

  private static final List<Step> STEPS =
      List.of(
          new Step("[first(a)] ++ r", (a, r) -> join(a.subList(0, 1), r)),
          new Step("r ++ [first(a)]", (a, r) -> join(r, a.subList(0, 1))),
          new Step("[last(a)] ++ r", (a, r) -> join(List.of(a.get(a.size() - 1)), r)),
          new Step(
              "if first(a) in r then r else [first(a)] ++ r",
              (a, r) -> r.contains(a.get(0)) ? r : join(a.subList(0, 1), r)),
          new Step(
              "if size(r) > 0 and first(a) > first(r) then r else [first(a)] ++ r",
              (a, r) -> !r.isEmpty() && a.get(0) > r.get(0) ? r : join(a.subList(0, 1), r)),
          new Step(
              "if size(r) = 4 then r else [first(a)] ++ r",
              (a, r) -> r.size() == 4 ? r : join(a.subList(0, 1), r)));

  private static final List<Claim> CLAIMS =
      List.of(
          new Claim(
              "all v in integer: occurrences(b, v) = occurrences(a, v)",
              (a, b) ->
                  values()
                      .allMatch(v -> Collections.frequency(a, v) == Collections.frequency(b, v))),
          new Claim(
              "all v in integer: occurrences(b, v) <= 1",
              (a, b) -> b.stream().distinct().count() == b.size()),
          new Claim("all v in integer: v in a implies v in b", (a, b) -> b.containsAll(a)),
          new Claim("not (some v in integer: v in b and not (v in a))", List::containsAll),
          new Claim(
              "all i in 1..<size(b): b[i] <= b[i + 1]",
              (a, b) -> b.stream().sorted().toList().equals(b)),
          new Claim(
              "size(b) <= size(a) and (all i in 1..size(b): b[i] = a[i])",
              (a, b) -> a.subList(0, b.size()).equals(b)),
          new Claim(
              "all x in b: some i in 1..size(a): a[i] >= x",
              (a, b) -> b.stream().allMatch(x -> Collections.max(a) >= x)),
          new Claim("sum(b) = sum(a)", (a, b) -> sum(a) == sum(b)));

  /** Only the first is an induction. */
  private static final List<String> PROOFS =
      List.of(
          "decreases a; using fact(trailer(a)) if size(a) > 0;",
          "decreases a; using fact(a);",
          "using fact(a);",
          "decreases 0 - size(a); using fact(a ++ [0]); using fact(trailer(a)) if size(a) > 0;",
          "decreases a; using other(a);");

  @Test
  void whatIsProvedHoldsAndEachExampleFails() {
    CheckOptions options = new CheckOptions(Budget.STANDARD.with(Limit.SOLVER_TIME, 2000), false);
    int seeds = Integer.getInteger("seeds", 30);
    int proved = 0;
    int refuted = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed * 7919L);
      Step step = STEPS.get(random.nextInt(STEPS.size()));
      Claim claim = CLAIMS.get(random.nextInt(CLAIMS.size()));
      int proof = random.nextBoolean() ? -1 : Math.max(0, random.nextInt(PROOFS.size() + 2) - 2);
      String text = proof < 0 ? recursion(step, claim) : byLemma(step, claim, PROOFS.get(proof));
      Program program = Programs.legal(text);
      List<Finding> findings = program.deepFindings(options);
      Trees trees = program.trees();
      if (new Proof(trees, findings).standing(trees.main().orElseThrow())
          == Proof.Standing.PROVED) {
        assertThat(proof).as(text).isLessThanOrEqualTo(0);
        assertThat(lists(6)).as(text).allMatch(a -> claim.holds.test(a, result(step, a)));
        proved++;
      }
      for (Finding finding : findings) {
        if (finding.code() == Code.ASSERTION_FAILS) {
          List<Integer> a = listOf(finding);
          assertThat(claim.holds.test(a, result(step, a))).as(text + a).isFalse();
          refuted++;
        }
      }
    }
    assertThat(List.of(proved, refuted)).allMatch(count -> count >= seeds / 6);
  }

  private static String recursion(Step step, Claim claim) {
    return """
        program P {
          type L = list<integer>;
          action b: L = same(a: L) { b = a; }
          b: L = f(a: L) or {
            ensures %s;
            decreases a;
            [size(a) = 0] b = same([]);
            [size(a) > 0] b = step(a) and { r = f(trailer(a)); b = same(%s); }
          }
        }
        """
        .formatted(claim.text, step.text);
  }

  private static String byLemma(Step step, Claim claim, String proof) {
    return """
        program P {
          type L = list<integer>;
          g(a: L): L = if size(a) = 0 then [] else step(a, g(trailer(a)));
          step(a: L, r: L): L = %s;
          claim(a: L, b: L): boolean = %s;
          lemma fact(a: L) { ensures claim(a, g(a)); %s }
          lemma other(a: L) { ensures claim(a, g(a)); decreases a; using fact(a); }
          action b: L = same(a: L) { b = a; }
          b: L = f(a: L) or {
            ensures claim(a, b);
            using fact(a);
            [size(a) = 0] b = same([]);
            [size(a) > 0] b = same(g(a));
          }
        }
        """
        .formatted(step.text, claim.text, proof);
  }

  private static List<Integer> result(Step step, List<Integer> a) {
    return a.isEmpty() ? a : step.gives.apply(a, result(step, a.subList(1, a.size())));
  }

  private static List<Integer> listOf(Finding finding) {
    Value list = Objects.requireNonNull(finding.example()).values().iterator().next();
    return ((ListValue) list)
        .elements().stream().map(each -> (int) ((Num) each).longValue()).toList();
  }

  /** Every list of -1, 0 and 1, up to a size. */
  private static List<List<Integer>> lists(int size) {
    List<List<Integer>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < size; i++) {
      for (int next = -1; next <= 1; next++) {
        all.add(join(all.get(i), List.of(next)));
      }
    }
    return all;
  }

  private static IntStream values() {
    return IntStream.rangeClosed(-20, 20);
  }

  private static int sum(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).sum();
  }

  private static List<Integer> join(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
