package org.ruleproof.core.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.core.expr.Samples.apply;
import static org.ruleproof.core.expr.Samples.call;
import static org.ruleproof.core.expr.Samples.function;
import static org.ruleproof.core.expr.Samples.ifElse;
import static org.ruleproof.core.expr.Samples.number;

import org.junit.jupiter.api.Test;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;

/** What the solver may and may not conclude about a recursive function. */
class RecursionTest {
  private static final Function FACTORIAL = factorial(Comparison.AT_MOST);
  private static final Function GCD =
      function(
          2,
          (self, p) ->
              ifElse(
                  apply(Comparison.EQUAL, p.get(1), number(0)),
                  p.get(0),
                  call(self, p.get(1), apply(Arithmetic.MOD, p.get(0), p.get(1)))));

  private final Terms terms = new Terms();
  private final Encoder encoder = new Encoder(terms, Encoder.Faults.FAIL, Budget.STANDARD);
  private final Term input = terms.variable("n", Type.Basic.INTEGER);
  private final Expr n =
      new Expr.Read(new Variable("n", Type.Basic.INTEGER, 0, Span.NONE), Span.NONE);

  private static Function factorial(Comparison base) {
    return function(
        1,
        (self, p) ->
            ifElse(
                apply(base, p.get(0), number(0)),
                number(1),
                apply(Arithmetic.MULTIPLY, p.get(0), call(self, less(p.get(0))))));
  }

  private static Expr less(Expr operand) {
    return apply(Arithmetic.SUBTRACT, operand, number(1));
  }

  private InstrumentedEncoding explore(Expr expression) {
    return encoder.explore(expression, variable -> Encoded.of(input));
  }

  private Term equal(Expr left, Expr right) {
    return explore(apply(Comparison.EQUAL, left, right)).result().holds();
  }

  private static Verdict ask(Term... conditions) {
    try (Solver solver = new Solver(Budget.STANDARD)) {
      return solver.check(conditions);
    }
  }

  private Term stepFails(Function factorial) {
    return equal(call(factorial, n), apply(Arithmetic.MULTIPLY, n, call(factorial, less(n)))).not();
  }

  @Test
  void aFunctionThatEndsEqualsItsBody() {
    assertThat(ask(terms.number(0).lt(input), stepFails(FACTORIAL)))
        .isInstanceOf(Verdict.Impossible.class);
  }

  @Test
  void oneThatEndsOnlyFromZeroUpIsUsedOnlyThere() {
    Function partial = factorial(Comparison.EQUAL);
    assertThat(ask(terms.number(0).lt(input), stepFails(partial)))
        .isInstanceOf(Verdict.Impossible.class);
    assertThat(ask(input.lt(terms.number(0)), stepFails(partial)))
        .isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void oneThatNeverEndsProvesNothing() {
    Function endless =
        function(1, (self, p) -> apply(Arithmetic.ADD, call(self, p.get(0)), number(1)));
    assertThat(encoder.ends(endless)).isFalse();
    Term zero = equal(call(endless, n), number(0));
    assertThat(ask(zero)).isInstanceOf(Verdict.Unknown.class);
    assertThat(ask(zero.not())).isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void anExampleDeeperThanTheUnfoldingIsFoundByRunning() {
    Verdict verdict =
        ask(
            input.within(new Range(Num.ZERO, Num.of(12), false)),
            equal(call(FACTORIAL, n), number(5040)));
    assertThat(((Verdict.Possible) verdict).model().valueOf(input).toString()).isEqualTo("7");
  }

  @Test
  void aGuardedDivisionIsSafeAtAnyDepth() {
    assertThat(encoder.ends(GCD)).isTrue();
    assertThat(ask(FaultCondition.anyReached(explore(call(GCD, number(100), n)).hazards())))
        .isInstanceOf(Verdict.Impossible.class);
  }

  @Test
  void aFaultDeeperThanTheUnfoldingIsNeverRuledOut() {
    Function late =
        function(
            1,
            (self, p) ->
                ifElse(
                    apply(Comparison.GREATER, p.get(0), number(0)),
                    call(self, less(p.get(0))),
                    apply(Arithmetic.DIV, number(1), p.get(0))));
    Term divides = FaultCondition.anyReached(explore(call(late, n)).hazards());
    assertThat(ask(divides)).isInstanceOf(Verdict.Possible.class);
    assertThat(ask(terms.number(50).le(input), divides)).isNotInstanceOf(Verdict.Impossible.class);
  }
}
