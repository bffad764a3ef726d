package org.ruleproof.core.equations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Passes on the default of an input, and fails where that lies outside the input's range. */
public record WithinRange(Variable input, Range range) implements Operator {
  @Override
  public String symbol() {
    return "in " + range;
  }

  @Override
  public String expects() {
    return "a value of type " + input.type();
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == 1 && input.type().accepts(operands.get(0)) ? input.type() : null;
  }

  @Override
  public Value apply(Value[] operands) {
    if (!range.contains(operands[0])) {
      throw new Fault(
          Fault.Reason.OUT_OF_RANGE,
          "its default, " + operands[0].display() + ", is not in " + range);
    }
    return operands[0];
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    context.failsWhen(Fault.Reason.OUT_OF_RANGE, operands.get(0).within(range).not());
    return operands.get(0);
  }
}
