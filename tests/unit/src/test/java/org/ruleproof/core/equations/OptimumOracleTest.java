package org.ruleproof.core.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.analysis.InverseSolver;
import org.ruleproof.core.equations.analysis.Solution;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.CriteriaReader;
import org.ruleproof.language.RuleReader;

/** The optima of random packages, against trying every input, or every linear piece. */
class OptimumOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 60);

  /** Past this, no random formula has a corner. */
  private static final int LAST_CORNER = 5;

  /** Of {@code x} and {@code n}; linear in {@code x} between whole numbers. True is 1. */
  private record Formula(String text, DoubleBinaryOperator value) {
    double at(double x, double n) {
      return value.applyAsDouble(x, n);
    }
  }

  @Test
  void anOptimumOverIntegersIsTheBestOfAllRuns() {
    Set<Class<?>> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomPackage random = new RandomPackage(seed);
      int least = seed % 4 - 1;
      int sign = seed % 2 == 0 ? 1 : -1;
      List<List<Long>> outcomes = new ArrayList<>();
      for (RandomPackage.Run run : random.everyRun()) {
        try {
          if (run.value("y") >= least) {
            outcomes.add(List.of(3 * run.value("z") + run.value("b"), run.value("a")));
          }
        } catch (RandomPackage.Failure failure) {
          // A run that fails is no solution.
        }
      }
      Solution solution = solve(random.text(), "y >= " + least, "3 * z + b", sign > 0, "a");
      seen.add(solution.getClass());
      if (outcomes.isEmpty()) {
        assertThat(solution).as(random.text()).isEqualTo(new Solution.None());
        continue;
      }
      long best =
          outcomes.stream()
              .map(it -> it.get(0))
              .max(Comparator.comparingLong(it -> sign * it))
              .orElseThrow();
      Set<Object> places =
          outcomes.stream()
              .filter(it -> it.get(0) == best)
              .map(it -> Num.of(it.get(1)))
              .collect(Collectors.toSet());
      assertThat(solution)
          .as(random.text())
          .isInstanceOf(places.size() == 1 ? Solution.Unique.class : Solution.Several.class);
      assertThat(answer(solution).objective()).as(random.text()).isEqualTo(Num.of(best));
      assertThat(places).as(random.text()).contains(answer(solution).values().get("a"));
    }
    assertThat(seen).hasSize(3);
  }

  @Test
  void overDecimalsItIsReachedApproachedOrUnboundedAsThePiecesSay() {
    Set<Class<?>> seen = new HashSet<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      Formula objective = number(random, 3);
      Formula condition = condition(random, 1);
      int sign = random.nextBoolean() ? 1 : -1;
      double reached = Double.NEGATIVE_INFINITY;
      double approached = Double.NEGATIVE_INFINITY;
      boolean unbounded = false;
      for (int n = 0; n <= 2; n++) {
        for (int x = 0; x <= LAST_CORNER + 1; x++) {
          if (condition.at(x, n) == 1) {
            reached = Math.max(reached, sign * objective.at(x, n));
          }
          if (condition.at(x + 0.5, n) == 1) {
            double middle = sign * objective.at(x + 0.5, n);
            reached = Math.max(reached, middle);
            double rise = Math.abs(sign * objective.at(x + 0.75, n) - middle);
            approached = Math.max(approached, middle + 2 * rise);
          }
        }
        int far = LAST_CORNER + 1;
        unbounded |=
            condition.at(far, n) == 1
                && sign * (objective.at(far + 1, n) - objective.at(far, n)) > 0;
      }

      String text = "package P { input x: decimal in 0..; input n: integer in 0..2; }";
      Solution solution = solve(text, condition.text, objective.text, sign > 0, "x");

      seen.add(solution.getClass());
      String story = "%s of %s where %s".formatted(sign, objective.text, condition.text);
      if (reached == Double.NEGATIVE_INFINITY) {
        assertThat(solution).as(story).isEqualTo(new Solution.None());
      } else if (unbounded) {
        assertThat(solution).as(story).isInstanceOf(Solution.Unbounded.class);
      } else if (approached > reached) {
        assertThat(solution).as(story).isInstanceOf(Solution.Unreached.class);
        assertThat(((Solution.Unreached) solution).bound())
            .as(story)
            .isEqualTo(exact(sign * approached));
      } else {
        assertThat(solution)
            .as(story)
            .isInstanceOfAny(Solution.Unique.class, Solution.Several.class);
        assertThat(answer(solution).objective()).as(story).isEqualTo(exact(sign * reached));
      }
    }
    assertThat(seen)
        .contains(Solution.Unique.class, Solution.Unbounded.class, Solution.Unreached.class);
  }

  private static Formula number(Random random, int depth) {
    int c = random.nextInt(LAST_CORNER + 1);
    if (depth == 0) {
      return List.of(
              new Formula("x", (x, n) -> x),
              new Formula("n", (x, n) -> n),
              new Formula("floor(x)", (x, n) -> Math.floor(x)),
              new Formula("ceiling(min(x, 4))", (x, n) -> Math.ceil(Math.min(x, 4))),
              new Formula("min(x, " + c + ")", (x, n) -> Math.min(x, c)),
              new Formula("max(x, n)", Math::max),
              new Formula("abs(x - " + c + ")", (x, n) -> Math.abs(x - c)))
          .get(random.nextInt(7));
    }
    Formula a = number(random, depth - 1);
    Formula b = number(random, random.nextInt(depth));
    Formula test = condition(random, 0);
    return List.of(
            new Formula("(%s + %s)".formatted(a.text, b.text), (x, n) -> a.at(x, n) + b.at(x, n)),
            new Formula("(%s - %s)".formatted(a.text, b.text), (x, n) -> a.at(x, n) - b.at(x, n)),
            new Formula("(%s * %s / 4)".formatted(a.text, c), (x, n) -> a.at(x, n) * c / 4),
            new Formula(
                "(if %s then %s else %s)".formatted(test.text, a.text, b.text),
                (x, n) -> (test.at(x, n) == 1 ? a : b).at(x, n)))
        .get(random.nextInt(4));
  }

  private static Formula condition(Random random, int depth) {
    int c = random.nextInt(LAST_CORNER + 1);
    if (depth == 0) {
      return List.of(
              new Formula("x < " + c, (x, n) -> x < c ? 1 : 0),
              new Formula("x <= " + c, (x, n) -> x <= c ? 1 : 0),
              new Formula("x > " + c, (x, n) -> x > c ? 1 : 0),
              new Formula("x != " + c, (x, n) -> x != c ? 1 : 0),
              new Formula("x < n + 2", (x, n) -> x < n + 2 ? 1 : 0))
          .get(random.nextInt(5));
    }
    Formula a = condition(random, 0);
    Formula b = condition(random, 0);
    return random.nextBoolean()
        ? new Formula(a.text + " and " + b.text, (x, n) -> Math.min(a.at(x, n), b.at(x, n)))
        : new Formula(a.text + " or " + b.text, (x, n) -> Math.max(a.at(x, n), b.at(x, n)));
  }

  private static Solution solve(
      String text, String condition, String objective, boolean maximize, String wanted) {
    CriteriaReader.Posed posed =
        new CriteriaReader(
                new RuleReader(FileAccess.DISK, Budget.STANDARD),
                Budget.STANDARD,
                Source.of("--where", condition),
                Source.of("--best", objective),
                maximize)
            .read(Path.of("t.rules"), Packages.read(text));
    assertThat(posed.errors()).isEmpty();
    EquationPackage rules = (EquationPackage) posed.block();
    return InverseSolver.solve(
        rules,
        Map.of(),
        Packages.named(rules, wanted),
        posed.criteria(),
        JavaCode.NONE,
        Budget.STANDARD);
  }

  private static Solution.Answer answer(Solution solution) {
    return solution instanceof Solution.Unique one
        ? one.answer()
        : ((Solution.Several) solution).answer();
  }

  private static Num exact(double dyadic) {
    return Num.of(new BigDecimal(dyadic));
  }
}
