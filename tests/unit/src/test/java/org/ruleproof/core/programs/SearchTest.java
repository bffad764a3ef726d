package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.search.Observer;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;
import org.ruleproof.testing.Checkout;

/** What the search does at sizes and in ways that snippets cannot show. */
class SearchTest {
  private static final String ACTIONS =
      """
      program P {
        action r: integer = same(n: integer) { r = n; }
        action r: integer = pred(n: integer) { r = n - 1; }
        action r: integer = add(a: integer, b: integer) { r = a + b; }
      """;

  private static final String SUM =
      """
      s: integer = total(n: integer) or {
        [n = 0] s = same(n);
        [n != 0] s = step(n) and { m = pred(n); t = total(m); s = add(n, t); }
      }}
      """;

  private static Optional<List<Value>> first(
      Program program, JavaCode java, Budget budget, List<Value> inputs) {
    return new Interpreter(program.trees(), java, budget, 2)
        .first(program.trees().main().orElseThrow(), inputs, Observer.NONE, budget);
  }

  @Test
  void recursesAMillionDeep() {
    assertThat(Programs.all(Programs.legal(ACTIONS + SUM), Programs.numbers(1_000_000)))
        .containsExactly(Programs.numbers(500_000_500_000L));
  }

  @Test
  void aRunThatDoesNotEndCanBeCancelled() {
    AtomicInteger asked = new AtomicInteger();
    Budget budget = Budget.STANDARD.cancelledBy(() -> asked.incrementAndGet() > 100);
    assertThatThrownBy(
            () -> first(Programs.legal(ACTIONS + SUM), JavaCode.NONE, budget, Programs.numbers(-1)))
        .isInstanceOf(Cancelled.class);
  }

  @Test
  void remembersCalls() {
    Program fibonacci =
        Programs.legal(
            ACTIONS
                + """
        f: integer = fib(n: integer) or {
          [n < 2] f = same(n);
          [n >= 2] f = step(n) and { i = pred(n); j = pred(i); a = fib(i); b = fib(j); f = add(a, b); }
        }}
        """);
    assertThat(
            first(
                fibonacci,
                JavaCode.NONE,
                Budget.STANDARD.with(Limit.STEPS, 5_000),
                Programs.numbers(90)))
        .contains(Programs.numbers(2880067194370816120L));
  }

  @Test
  void noticesALongLoopThatHasNoChoice() {
    Program loop =
        Programs.legal(
            ACTIONS
                + """
        action r: integer = turn(n: integer) { r = (n + 1) mod 1001; }
        r: integer = start(n: integer) and { m = turn(n); r = spin(m) and { k = turn(m); r = spin(k); } }}
        """);
    assertThat(Programs.all(loop, Programs.numbers(0))).isEmpty();
  }

  @Test
  void independentSiblingsRunAtTheSameTime() {
    Program pair =
        Programs.legal(
            ACTIONS
                + """
        action r: integer = meet(n: integer);
        s: integer = both(x: integer, y: integer) and { a = meet(x); b = meet(y); s = add(a, b); }}
        """);
    CountDownLatch arrived = new CountDownLatch(2);
    JavaCode meet =
        (name, parameters, arguments, result) -> {
          arrived.countDown();
          try {
            return ListValue.of(arrived.await(20, TimeUnit.SECONDS) ? arguments : List.of());
          } catch (InterruptedException interrupted) {
            throw new AssertionError(interrupted);
          }
        };
    assertThat(first(pair, meet, Budget.STANDARD, Programs.numbers(3, 4)))
        .contains(Programs.numbers(7));
  }

  @Test
  void mergeSortGivesTheSameOnSeveralCores() throws IOException {
    Program sort = Programs.legal(Files.readString(Checkout.example("merge-sort.rules")));
    long[] numbers = new Random(1).longs(3_000, 0, 1_000_000).toArray();
    List<Value> input = List.of(ListValue.of(Programs.numbers(numbers)));
    Arrays.sort(numbers);
    assertThat(first(sort, JavaCode.NONE, Budget.STANDARD, input))
        .contains(List.of(ListValue.of(Programs.numbers(numbers))));
  }

  @Test
  void aChainOfTenThousandSiblingsWrittenBackwardsIsLegalAndRuns() {
    String chain =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "v%d = pred(v%d);\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    Program program =
        Programs.legal(ACTIONS + "v0: integer = down(v10000: integer) and {" + chain + "}}");
    assertThat(Programs.all(program, Programs.numbers(0)))
        .containsExactly(Programs.numbers(-10_000));
  }
}
