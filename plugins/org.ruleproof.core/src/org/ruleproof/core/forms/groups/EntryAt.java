package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** An entry of a group, given its list and a number from 1. */
record EntryAt(String group) implements Operator {
  @Override
  public String symbol() {
    return Sequence.INDEX.symbol();
  }

  @Override
  public String expects() {
    return Sequence.INDEX.expects();
  }

  @Override
  public Type resultType(List<Type> operands) {
    return ((Type.ListOf) operands.get(0)).element();
  }

  @Override
  public Value apply(Value[] operands) {
    ListValue entries = (ListValue) operands[0];
    Num number = (Num) operands[1];
    if (number.signum() <= 0 || number.compare(Num.of(entries.size())) > 0) {
      throw new Fault(
          Fault.Reason.BAD_INDEX,
          "`%s` has no entry%s".formatted(group, entries.size() == 0 ? "" : " " + number));
    }
    return entries.get((int) number.longValue() - 1);
  }

  /** The entries that exist are the first, so each that does stands at its own number. */
  @Override
  public Term encode(List<Term> operands, Context context) {
    UnrolledElements entries = UnrolledElements.of(operands.get(0));
    List<UnrolledElements.Member> members = entries.candidates();
    if (!entries.complete().isTrue() || members.isEmpty()) {
      return Sequence.INDEX.encode(operands, context);
    }
    List<Term> found = new ArrayList<>();
    Term entry = members.get(0).value();
    for (int i = 0; i < members.size(); i++) {
      Term here = operands.get(1).eq(context.terms().number(i + 1));
      found.add(here.and(members.get(i).present()));
      entry = here.pick(members.get(i).value(), entry);
    }
    context.failsWhen(Fault.Reason.BAD_INDEX, context.terms().or(found).not());
    return entry;
  }
}
