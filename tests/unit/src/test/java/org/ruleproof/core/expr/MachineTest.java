package org.ruleproof.core.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.core.expr.Samples.apply;
import static org.ruleproof.core.expr.Samples.call;
import static org.ruleproof.core.expr.Samples.function;
import static org.ruleproof.core.expr.Samples.ifElse;
import static org.ruleproof.core.expr.Samples.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.expr.evaluation.MachineResult;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

class MachineTest {
  private static final Environment EMPTY = variable -> null;
  private static final Variable X = new Variable("x", Type.Basic.INTEGER, 0, Span.NONE);
  private static final Variable Y = new Variable("y", Type.Basic.INTEGER, 1, Span.NONE);

  /** {@code sum(n, total)}, whose second argument grows into a long chain of thunks. */
  private static final Function SUM =
      function(
          2,
          (self, p) ->
              ifElse(
                  apply(Comparison.EQUAL, p.get(0), number(0)),
                  p.get(1),
                  call(
                      self,
                      apply(Arithmetic.SUBTRACT, p.get(0), number(1)),
                      apply(Arithmetic.ADD, p.get(1), p.get(0)))));

  @Test
  void recursesAMillionDeep() {
    assertThat(
            Machine.evaluate(call(SUM, number(1_000_000), number(0)), EMPTY, Budget.STANDARD)
                .toString())
        .isEqualTo("500000500000");
  }

  @Test
  void endlessRecursionMeetsItsLimit() {
    assertThatThrownBy(
            () ->
                Machine.evaluate(
                    call(SUM, number(-1), number(0)),
                    EMPTY,
                    Budget.STANDARD.with(Limit.RECURSION, 1000)))
        .hasMessage("more than 1,000 nested calls; raise the limit with `--limit recursion=N`");
  }

  @Test
  void anEnormousNumberMeetsItsLimit() {
    Function square = function(1, (self, p) -> apply(Arithmetic.MULTIPLY, p.get(0), p.get(0)));
    Expr tower =
        Stream.iterate(number(7), inner -> call(square, inner)).skip(60).findFirst().orElseThrow();
    assertThatThrownBy(
            () -> Machine.evaluate(tower, EMPTY, Budget.STANDARD.with(Limit.DIGITS, 5000)))
        .hasMessageContaining("digits");
  }

  @Test
  void waitsOnlyForWhatItNeedsAndCarriesOn() {
    Function twiceTheFirst = function(2, (self, p) -> apply(Arithmetic.ADD, p.get(0), p.get(0)));
    Value[] answers = new Value[2];
    List<Variable> reads = new ArrayList<>();
    Environment environment =
        variable -> {
          reads.add(variable);
          return answers[variable.slot()];
        };
    Machine machine =
        new Machine(
            call(twiceTheFirst, new Expr.Read(X, Span.NONE), new Expr.Read(Y, Span.NONE)),
            environment,
            Budget.STANDARD);

    assertThat(machine.run()).isEqualTo(new MachineResult.Waiting(X));
    answers[0] = Num.of(21);
    assertThat(machine.run()).isEqualTo(new MachineResult.Done(Num.of(42)));
    assertThat(reads).containsExactly(X, X);
  }

  @Test
  void theFastPathDeclinesRecursion() {
    assertThat(Compiled.of(List.of(call(SUM, number(3), number(0))), 0, EMPTY, Budget.STANDARD))
        .isEmpty();
  }
}
