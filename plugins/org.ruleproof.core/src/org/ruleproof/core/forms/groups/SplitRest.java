package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A lemma: the rest of a sum is what the further entries add that a count counts, and what the
 * others add, and each kind lies between the entries of that kind that are spelled out. It takes
 * the number of further entries, the rests of the sum and of the count, and then each entry's share
 * of the two.
 *
 * @param bounds the numbers that the terms of the sum are compared with
 */
record SplitRest(List<Num> bounds) implements Operator {
  @Override
  public String symbol() {
    return "repeat";
  }

  @Override
  public String expects() {
    return "numbers";
  }

  @Override
  public Type resultType(List<Type> operands) {
    return Type.Basic.BOOLEAN;
  }

  @Override
  public Value apply(Value[] operands) {
    return Value.TRUE;
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Terms terms = context.terms();
    Term rest = operands.get(1);
    Term counted = operands.get(2);
    List<Term> shares = operands.subList(3, operands.size());
    Term part =
        terms.once(
            List.of(SplitRest.class, operands), () -> terms.intermediate("counted", rest.type()));
    return bounded(part, counted, shares, UnaryOperator.identity())
        .and(bounded(rest.minus(part), operands.get(0).minus(counted), shares, Term::not));
  }

  /** Of the total of so many entries of one kind. */
  private Term bounded(Term total, Term count, List<Term> shares, UnaryOperator<Term> kind) {
    Terms terms = total.terms();
    Term one = terms.number(1);
    List<BinaryOperator<Term>> orders =
        List.of(Term::le, Term::lt, (a, b) -> b.le(a), (a, b) -> b.lt(a));
    List<Term> facts = new ArrayList<>(List.of(one.le(count).or(total.eq(terms.number(0)))));
    for (Num number : bounds) {
      Term bound = terms.number(number);
      for (BinaryOperator<Term> order : orders) {
        List<Term> each = new ArrayList<>(List.of(one.le(count)));
        for (int i = 0; i < shares.size(); i += 2) {
          each.add(
              kind.apply(one.le(shares.get(i + 1))).implies(order.apply(shares.get(i), bound)));
        }
        facts.add(terms.and(each).implies(order.apply(total, count.times(bound))));
      }
    }
    return terms.and(facts);
  }
}
