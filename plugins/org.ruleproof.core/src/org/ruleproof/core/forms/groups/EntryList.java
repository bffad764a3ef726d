package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The entries of a group that exist. For each it takes whether it does, and then its record. */
record EntryList() implements Operator {
  @Override
  public String symbol() {
    return "repeat";
  }

  @Override
  public String expects() {
    return "a condition and a record for each entry";
  }

  @Override
  public Type resultType(List<Type> operands) {
    return new Type.ListOf(operands.get(1));
  }

  @Override
  public Value apply(Value[] operands) {
    List<Value> entries = new ArrayList<>();
    for (int i = 0; i < operands.length; i += 2) {
      if (operands[i] == Value.TRUE) {
        entries.add(operands[i + 1]);
      }
    }
    return ListValue.of(entries);
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Type.ListOf type = (Type.ListOf) context.type();
    Term none = context.terms().placeholder(type);
    Term list = none;
    for (int i = 0; i < operands.size(); i += 2) {
      Term alone = CompoundTerms.literal(context.terms(), type, List.of(operands.get(i + 1)));
      Term piece = operands.get(i).pick(alone, none);
      list = list == none ? piece : CompoundTerms.combine(TermKind.CONCAT, list, piece);
    }
    return list;
  }
}
