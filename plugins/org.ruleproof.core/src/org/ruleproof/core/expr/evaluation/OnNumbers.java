package org.ruleproof.core.expr.evaluation;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * The commonest operators on two small numbers, for the fast path. None of them can fault or pass a
 * limit, so they need no array of operands and none of {@link Strict}'s checks.
 */
enum OnNumbers {
  ADD(Arithmetic.ADD),
  SUBTRACT(Arithmetic.SUBTRACT),
  MULTIPLY(Arithmetic.MULTIPLY),
  LESS(Comparison.LESS),
  AT_MOST(Comparison.AT_MOST),
  GREATER(Comparison.GREATER),
  AT_LEAST(Comparison.AT_LEAST),
  MIN(Aggregate.MIN),
  MAX(Aggregate.MAX);

  private final Enum<?> operator;

  OnNumbers(Enum<?> operator) {
    this.operator = operator;
  }

  static @Nullable OnNumbers of(Operator operator) {
    for (OnNumbers each : values()) {
      if (each.operator.equals(operator)) {
        return each;
      }
    }
    return null;
  }

  /**
   * What the operator gives; null unless operands and result are small, which leaves it to that.
   */
  @Nullable Value apply(Value left, Value right) {
    if (!(left instanceof Num a && right instanceof Num b) || a.digits() > 0 || b.digits() > 0) {
      return null;
    }
    return switch (this) {
      case ADD -> small(a.plus(b));
      case SUBTRACT -> small(a.minus(b));
      case MULTIPLY -> small(a.times(b));
      case LESS -> Value.of(a.compare(b) < 0);
      case AT_MOST -> Value.of(a.compare(b) <= 0);
      case GREATER -> Value.of(a.compare(b) > 0);
      case AT_LEAST -> Value.of(a.compare(b) >= 0);
      case MIN -> a.compare(b) <= 0 ? a : b;
      case MAX -> a.compare(b) >= 0 ? a : b;
    };
  }

  private static @Nullable Value small(Num result) {
    return result.digits() == 0 ? result : null;
  }
}
