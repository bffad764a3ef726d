package org.ruleproof.core.dataflow;

import com.microsoft.z3.Context;
import java.util.Arrays;
import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** {@code f' = token}. For a member of a family, the indices are operands before the token. */
record Write(Family family) implements Operator {
  @Override
  public String symbol() {
    return "'";
  }

  @Override
  public String expects() {
    return "a token";
  }

  @Override
  public Type resultType(List<Type> operands) {
    return Postconditions.TYPE;
  }

  @Override
  public Value apply(Value[] operands) {
    int flow = family.number(Arrays.asList(operands).subList(0, operands.length - 1));
    return ListValue.of(List.of(Num.of(flow), operands[operands.length - 1]));
  }

  /** No condition can read what is written, so any value will do. */
  @Override
  public Term encode(List<Term> operands, Context context) {
    return context.terms().placeholder(Postconditions.TYPE);
  }
}
