package org.ruleproof.core.expr.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/** Collects the values of a loop's body. */
final class LoopAccumulator {
  private final Expr.Gathering gathering;
  private final List<Value> collected = new ArrayList<>();
  private final Budget budget;

  /** Whether each turn makes a new list. Those count together, or memory would run out first. */
  private final boolean nests;

  private long innerElements;

  LoopAccumulator(Expr.Loop loop, Budget budget) {
    this.gathering = loop.gathering();
    this.budget = budget;
    nests =
        loop.body() instanceof Expr.Loop
            || (loop.body() instanceof Expr.Apply apply
                && apply.operator() == ListFunction.FLATTEN);
  }

  /** Takes the next value, and says whether that is the loop's result already. */
  boolean settledBy(Value value) {
    if (gathering == Expr.Gathering.LIST) {
      collected.add(value);
      if (nests && value instanceof ListValue inner) {
        innerElements += inner.size();
        budget.require(Limit.ELEMENTS, innerElements);
      }
      return value == Value.ABSENT;
    }
    return value != result();
  }

  /** The result of a loop that ran to its end. */
  Value result() {
    return gathering == Expr.Gathering.LIST
        ? ListValue.of(collected)
        : Value.of(gathering == Expr.Gathering.ALL);
  }
}
