package org.ruleproof.core.dataflow;

import com.microsoft.z3.Context;
import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** {@code f[i][j]}, of the nested lists that the name of a family stands for. */
public record FamilyMember(Family family) implements Operator {
  @Override
  public String symbol() {
    return "[]";
  }

  @Override
  public String expects() {
    return "a family and its indices";
  }

  @Override
  public Type resultType(List<Type> operands) {
    Type type = operands.get(0);
    for (int i = 1; i < operands.size() && type instanceof Type.ListOf list; i++) {
      type = list.element();
    }
    return type;
  }

  @Override
  public Value apply(Value[] operands) {
    Value part = operands[0];
    for (int i = 1; i < operands.length; i++) {
      Num position = Num.of(family.axes().get(i - 1).position(operands[i]) + 1);
      part = Sequence.INDEX.apply(new Value[] {part, position});
    }
    return part;
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Term part = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      Term position = family.axes().get(i - 1).position(operands.get(i));
      part = Sequence.INDEX.encode(List.of(part, position), context);
    }
    return part;
  }
}
