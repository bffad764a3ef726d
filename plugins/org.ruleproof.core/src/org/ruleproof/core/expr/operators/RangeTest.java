package org.ruleproof.core.expr.operators;

import com.microsoft.z3.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Whether a value lies within the ranges of a type. */
public record RangeTest(Refinement refinement) implements Operator {
  @Override
  public String symbol() {
    return "in";
  }

  @Override
  public String expects() {
    return "one value";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == 1 ? Type.Basic.BOOLEAN : null;
  }

  @Override
  public Value apply(Value[] operands) {
    return Value.of(refinement.admits(operands[0]));
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return operands.get(0).within(refinement);
  }
}
