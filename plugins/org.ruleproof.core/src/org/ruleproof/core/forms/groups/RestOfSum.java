package org.ruleproof.core.forms.groups;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * What the further entries of a summarised group add to a sum, given how many they are and what
 * each entry adds that is spelled out. A proof knows only that none adds less than all of those, or
 * more.
 *
 * @param bounds the numbers for which it is told so, which keeps that linear
 * @param doubt why a question stays open that needs further entries which are not copies
 */
record RestOfSum(List<Num> bounds, String doubt) implements Operator {
  @Override
  public String symbol() {
    return Aggregate.SUM.symbol();
  }

  @Override
  public String expects() {
    return "a count and numbers";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return Type.joinAll(operands);
  }

  @Override
  public Value apply(Value[] operands) {
    return ((Num) operands[0]).times((Num) operands[operands.length - 1]);
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Terms terms = context.terms();
    Term count = operands.get(0);
    List<Term> shares = operands.subList(1, operands.size());
    // Sums whose terms are built alike have one rest, in two versions of a form too.
    Term rest =
        terms.once(
            List.of(RestOfSum.class, operands),
            () -> {
              Term differ = terms.flag("differ");
              return differ.pick(
                  terms.guess(context.type(), doubt, differ.not()),
                  count.times(shares.get(shares.size() - 1)));
            });
    Term some = terms.number(1).le(count);
    for (Num number : bounds) {
      Term bound = terms.number(number);
      Term allAbove = terms.and(shares.stream().map(bound::le).toList());
      Term allBelow = terms.and(shares.stream().map(share -> share.le(bound)).toList());
      terms.addFact(rest, some.and(allAbove).implies(count.times(bound).le(rest)));
      terms.addFact(rest, some.and(allBelow).implies(rest.le(count.times(bound))));
    }
    return rest;
  }
}
