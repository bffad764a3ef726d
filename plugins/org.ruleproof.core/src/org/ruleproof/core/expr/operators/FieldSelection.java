package org.ruleproof.core.expr.operators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** {@code record.name}. */
public record FieldSelection(String name) implements Operator {
  @Override
  public String symbol() {
    return "." + name;
  }

  @Override
  public String expects() {
    return "a record with that field";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == 1 && operands.get(0) instanceof Type.RecordOf record
        ? record.fields().get(name)
        : null;
  }

  @Override
  public Value apply(Value[] operands) {
    return ((Value.Fields) operands[0]).get(name);
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return CompoundTerms.field(operands.get(0), name);
  }
}
