package org.ruleproof.core.expr.operators;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A record literal with these fields, in this order. */
public record MakeRecord(List<String> fields) implements Operator {
  public MakeRecord {
    fields = List.copyOf(fields);
  }

  @Override
  public String symbol() {
    return "{:}";
  }

  @Override
  public String expects() {
    return "a value for each field";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == fields.size() ? new Type.RecordOf(named(operands)) : null;
  }

  @Override
  public Value apply(Value[] operands) {
    return new Value.Fields(named(Arrays.asList(operands)));
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Map<String, Term> byName = named(operands);
    Type.RecordOf type = (Type.RecordOf) context.type();
    return CompoundTerms.record(
        context.terms(), type, type.fields().keySet().stream().map(byName::get).toList());
  }

  private <T> Map<String, T> named(List<T> contents) {
    Map<String, T> named = new LinkedHashMap<>();
    fields.forEach(field -> named.put(field, contents.get(named.size())));
    return named;
  }
}
