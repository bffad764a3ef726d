package org.ruleproof.core.equations.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type.Basic;

/** What intervals refute must be false at every point of the ranges. */
class IntervalArithmeticTest {
  private final Terms terms = new Terms();

  @Test
  void nothingThatCanHoldIsRefuted() {
    Random random = new Random(1);
    int refuted = 0;
    for (int seed = 0; seed < 4_000; seed++) {
      IntervalArithmetic intervals = new IntervalArithmetic();
      Term x = terms.variable("x", Basic.INTEGER);
      Term y = terms.variable("y", Basic.DECIMAL);
      Range forX = range(random);
      Range forY = range(random);
      intervals.confine(x, forX);
      intervals.confine(y, forY);
      Term condition = condition(new Random(seed), x, y, 3);
      if (!condition.isConstant() && intervals.refutes(condition)) {
        refuted++;
        for (Term a : points(forX, 1)) {
          for (Term b : points(forY, 2)) {
            assertThat(condition(new Random(seed), a, b, 3).isFalse())
                .as("seed %s at %s, %s", seed, a, b)
                .isTrue();
          }
        }
      }
    }
    assertThat(refuted).isGreaterThan(200);
  }

  @Test
  void repeatedSquaresKeepTheirSignAndStaySmall() {
    IntervalArithmetic intervals = new IntervalArithmetic();
    Term power = terms.variable("x", Basic.INTEGER);
    intervals.confine(power, new Range(Num.of(2), Num.of(3), false));
    for (int i = 0; i < 100; i++) {
      power = power.times(power);
    }
    assertThat(intervals.refutes(power.lt(terms.number(0)))).isTrue();
    assertThat(intervals.refutes(terms.number(1_000).lt(power))).isFalse();
  }

  private static Range range(Random random) {
    int low = random.nextInt(7) - 4;
    return new Range(
        random.nextInt(5) == 0 ? null : Num.of(low),
        random.nextInt(5) == 0 ? null : Num.of(low + random.nextInt(4)),
        false);
  }

  private List<Term> points(Range range, int inOne) {
    return IntStream.rangeClosed(-6 * inOne, 6 * inOne)
        .mapToObj(i -> Num.of(i).dividedBy(Num.of(inOne)))
        .filter(range::contains)
        .map(terms::number)
        .toList();
  }

  private Term condition(Random random, Term x, Term y, int depth) {
    Term a = number(random, x, y, depth);
    Term b = number(random, x, y, depth / 2);
    return switch (random.nextInt(depth == 0 ? 3 : 5)) {
      case 0 -> a.le(b);
      case 1 -> a.lt(b);
      case 2 -> a.eq(b);
      case 3 -> a.le(b).and(condition(random, x, y, depth - 1));
      default -> a.eq(b).not().or(condition(random, x, y, depth - 1));
    };
  }

  private Term number(Random random, Term x, Term y, int depth) {
    if (depth == 0) {
      return List.of(x, y, terms.number(random.nextInt(7) - 3)).get(random.nextInt(3));
    }
    Term a = number(random, x, y, depth - 1);
    Term b = number(random, x, y, random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> a.plus(b);
      case 1 -> a.minus(b);
      case 2 -> a.times(b);
      case 3 -> ArithmeticTerms.quotient(a, b);
      case 4 -> ArithmeticTerms.div(ArithmeticTerms.floor(a), ArithmeticTerms.floor(b));
      case 5 -> ArithmeticTerms.mod(ArithmeticTerms.floor(a), ArithmeticTerms.floor(b));
      case 6 -> a.le(b).pick(a, b);
      case 7 -> a.lt(b).pick(b, a);
      default -> condition(random, x, y, depth - 1).pick(a, b);
    };
  }
}
