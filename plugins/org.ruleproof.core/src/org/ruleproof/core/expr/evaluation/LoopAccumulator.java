package org.ruleproof.core.expr.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/** Collects the values of a loop's body. */
final class LoopAccumulator {
  private final Expr.Gathering gathering;
  private final List<Value> collected = new ArrayList<>();

  LoopAccumulator(Expr.Gathering gathering) {
    this.gathering = gathering;
  }

  /** Takes the next value, and says whether that is the loop's result already. */
  boolean settledBy(Value value) {
    if (gathering == Expr.Gathering.LIST) {
      collected.add(value);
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
