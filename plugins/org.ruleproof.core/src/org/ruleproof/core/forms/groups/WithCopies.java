package org.ruleproof.core.forms.groups;

import java.util.Collections;
import java.util.List;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * All the entries of a summarised group, given those that are spelled out and how many follow. To a
 * proof, a list with further entries is any of its size.
 *
 * @param doubt why a question that rests on such a list stays open
 */
record WithCopies(String doubt) implements Operator {
  @Override
  public String symbol() {
    return "repeat";
  }

  @Override
  public String expects() {
    return "a list and an integer";
  }

  @Override
  public Type resultType(List<Type> operands) {
    return operands.get(0);
  }

  @Override
  public void requireRoom(Value[] operands, Budget budget) {
    Num copies = (Num) operands[1];
    budget.require(Limit.ELEMENTS, copies.isLong() ? copies.longValue() : Long.MAX_VALUE);
  }

  @Override
  public Value apply(Value[] operands) {
    ListValue entries = (ListValue) operands[0];
    Num copies = (Num) operands[1];
    if (copies.signum() <= 0) {
      return entries;
    }

    return entries.concat(
        ListValue.of(
            Collections.nCopies((int) copies.longValue(), entries.get(entries.size() - 1))));
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Terms terms = context.terms();
    Term spelled = operands.get(0);
    Term none = operands.get(1).le(terms.number(0));
    if (none.isTrue()) {
      return spelled;
    }
    return terms.once(
        List.of(WithCopies.class, operands),
        () -> {
          Term any = terms.guess(context.type(), doubt, none);
          Term size = CompoundTerms.size(spelled).plus(none.pick(terms.number(0), operands.get(1)));
          terms.addSource(any, spelled);
          terms.addFact(any, none.or(CompoundTerms.size(any).eq(size)));
          Term whole = none.pick(spelled, any);
          terms.addSize(whole, size);
          return whole;
        });
  }
}
