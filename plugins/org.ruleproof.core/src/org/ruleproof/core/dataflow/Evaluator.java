package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** Evaluates one expression for given values of flows, by the fast path where it can. */
final class Evaluator {
  private final Expr expression;
  private final int[] flows;
  private final int[] slots;
  private final Budget budget;
  private final Optional<Compiled> compiled;

  /** The values that are given to {@link #evaluate} are those of these flows. */
  Evaluator(Expr expression, int[] flows, Budget budget) {
    this.expression = expression;
    this.flows = flows;
    this.slots = flowsOf(expression);
    this.budget = budget;
    int variables = IntStream.of(slots).max().orElse(0) + 1;
    this.compiled = Compiled.of(List.of(expression), variables, variable -> null, budget);
  }

  static int[] flowsOf(Expr expression) {
    return Exprs.reads(expression).stream().mapToInt(Variable::slot).distinct().toArray();
  }

  /**
   * The value of the expression. A flow that was not given has none.
   *
   * @throws Fault where it divides by zero, or the like
   */
  Value evaluate(List<Value> values) {
    if (compiled.isEmpty()) {
      return Machine.evaluate(expression, variable -> valueOf(variable.slot(), values), budget);
    }
    Value[] frame = compiled.get().newFrame();
    for (int slot : slots) {
      frame[slot] = valueOf(slot, values);
    }
    return compiled.get().evaluate(0, frame);
  }

  private Value valueOf(int slot, List<Value> values) {
    for (int i = 0; i < flows.length; i++) {
      if (flows[i] == slot) {
        return values.get(i);
      }
    }
    return Value.ABSENT;
  }
}
