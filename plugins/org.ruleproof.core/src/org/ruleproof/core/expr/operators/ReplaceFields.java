package org.ruleproof.core.expr.operators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** {@code r with { f: e }}: takes the record, and then a value for each of these fields. */
public record ReplaceFields(List<String> fields) implements Operator {
  public ReplaceFields {
    fields = List.copyOf(fields);
  }

  @Override
  public String symbol() {
    return "with";
  }

  @Override
  public String expects() {
    return "a record, and values that fit its fields";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    if (operands.size() != fields.size() + 1
        || !(operands.get(0) instanceof Type.RecordOf record)) {
      return null;
    }
    Map<String, Type> types = new LinkedHashMap<>(record.fields());
    for (int i = 0; i < fields.size(); i++) {
      Type old = types.get(fields.get(i));
      Type joined = old == null ? null : old.join(operands.get(i + 1));
      if (joined == null) {
        return null;
      }
      types.put(fields.get(i), joined);
    }
    return new Type.RecordOf(types);
  }

  @Override
  public Value apply(Value[] operands) {
    Map<String, Value> values = new LinkedHashMap<>(((Value.Fields) operands[0]).fields());
    for (int i = 0; i < fields.size(); i++) {
      values.put(fields.get(i), operands[i + 1]);
    }
    return new Value.Fields(values);
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Type.RecordOf type = (Type.RecordOf) context.type();
    return CompoundTerms.record(
        context.terms(),
        type,
        type.fields().keySet().stream()
            .map(
                name ->
                    fields.contains(name)
                        ? operands.get(fields.indexOf(name) + 1)
                        : CompoundTerms.field(operands.get(0), name))
            .toList());
  }
}
