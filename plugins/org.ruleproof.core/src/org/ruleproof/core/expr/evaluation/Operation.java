package org.ruleproof.core.expr.evaluation;

import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * An operator at one place of a compiled expression. The commonest have code of their own for
 * numbers, which needs no array of operands and few of {@link StrictSteps}'s checks.
 */
record Operation(Operator operator, StrictSteps strict, Span place) {

  Closure.Code on(Closure[] operands) {
    if (operands.length == 2) {
      return onPair(operands[0], operands[1]);
    }
    if (operator == Logic.NOT) {
      Closure condition = operands[0];
      return frame -> {
        Value value = condition.evaluate(frame);
        return value == Value.ABSENT ? value : Value.of(value == Value.FALSE);
      };
    }
    return frame -> strict.apply(operator, Closure.evaluateAll(operands, frame), place);
  }

  Value apply(Value left, Value right) {
    if (operator == Arithmetic.ADD) {
      return add(left, right);
    }
    if (operator == Arithmetic.SUBTRACT) {
      return subtract(left, right);
    }
    return operator == Arithmetic.MULTIPLY ? multiply(left, right) : inGeneral(left, right);
  }

  private Closure.Code onPair(Closure first, Closure second) {
    if (operator == Arithmetic.ADD) {
      return frame -> add(first.evaluate(frame), second.evaluate(frame));
    } else if (operator == Arithmetic.SUBTRACT) {
      return frame -> subtract(first.evaluate(frame), second.evaluate(frame));
    } else if (operator == Arithmetic.MULTIPLY) {
      return frame -> multiply(first.evaluate(frame), second.evaluate(frame));
    } else if (operator == Aggregate.MIN || operator == Aggregate.MAX) {
      return frame -> extreme(first.evaluate(frame), second.evaluate(frame));
    } else if (operator instanceof Comparison comparison) {
      Value less = comparison.apply(new Value[] {Num.ZERO, Num.ONE});
      Value equal = comparison.apply(new Value[] {Num.ONE, Num.ONE});
      Value greater = comparison.apply(new Value[] {Num.ONE, Num.ZERO});
      return frame -> {
        Value left = first.evaluate(frame);
        Value right = second.evaluate(frame);
        if (left instanceof Num a && right instanceof Num b) {
          int order = a.compare(b);
          return order < 0 ? less : order == 0 ? equal : greater;
        }
        return inGeneral(left, right);
      };
    }
    return frame -> inGeneral(first.evaluate(frame), second.evaluate(frame));
  }

  private Value add(Value left, Value right) {
    return left instanceof Num a && right instanceof Num b
        ? strict.sized(a.plus(b))
        : inGeneral(left, right);
  }

  private Value subtract(Value left, Value right) {
    return left instanceof Num a && right instanceof Num b
        ? strict.sized(a.minus(b))
        : inGeneral(left, right);
  }

  private Value multiply(Value left, Value right) {
    return left instanceof Num a && right instanceof Num b
        ? strict.sized(a.times(b))
        : inGeneral(left, right);
  }

  private Value extreme(Value left, Value right) {
    if (left instanceof Num a && right instanceof Num b) {
      return (a.compare(b) < 0) == (operator == Aggregate.MIN) ? a : b;
    }
    return inGeneral(left, right);
  }

  private Value inGeneral(Value left, Value right) {
    return strict.apply(operator, new Value[] {left, right}, place);
  }
}
