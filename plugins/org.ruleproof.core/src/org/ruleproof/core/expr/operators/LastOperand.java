package org.ruleproof.core.expr.operators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Gives its last operand. The others are evaluated first, for the sake of their faults. */
public record LastOperand() implements Operator {
  @Override
  public String symbol() {
    return ";";
  }

  @Override
  public String expects() {
    return "one or more values";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.isEmpty() ? null : operands.get(operands.size() - 1);
  }

  @Override
  public Value apply(Value[] operands) {
    return operands[operands.length - 1];
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return operands.get(operands.size() - 1);
  }
}
