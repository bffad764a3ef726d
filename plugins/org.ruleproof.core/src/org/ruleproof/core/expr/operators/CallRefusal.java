package org.ruleproof.core.expr.operators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Stands for a {@code requires} that a call of a package does not meet: faults with a text. */
public record CallRefusal(Fault.Reason reason) implements Operator {
  @Override
  public String symbol() {
    return "requires";
  }

  @Override
  public String expects() {
    return "a text";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == 1 ? Type.Basic.BOOLEAN : null;
  }

  @Override
  public Value apply(Value[] operands) {
    throw new Fault(reason, operands[0].display());
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    context.failsWhen(reason, context.terms().truth(true));
    return context.terms().truth(false);
  }
}
