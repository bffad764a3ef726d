package org.ruleproof.core.forms.groups;

import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Passes on a value, and tells whoever reasons about it a condition that is always true. */
record WithLemma() implements Operator {
  @Override
  public String symbol() {
    return "repeat";
  }

  @Override
  public String expects() {
    return "a value and a condition";
  }

  @Override
  public Type resultType(List<Type> operands) {
    return operands.get(0);
  }

  @Override
  public Value apply(Value[] operands) {
    return operands[0];
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Term value = operands.get(0);
    if (!value.isConstant()) {
      // A solver meets the comparison itself, whichever way round it is asked about.
      context
          .terms()
          .addFact(value.kind() == TermKind.NOT ? value.operand(0) : value, operands.get(1));
    }
    return value;
  }
}
