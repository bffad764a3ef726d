package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.DECIMAL;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * {@code power(x, n)}, exactly. Unless {@code n} is a small constant, the solver gets an
 * uninterpreted function, and facts about its sign and its size.
 */
public enum Power implements Builtin {
  ANY(DECIMAL),

  /** Of an integer, to an exponent that lowering has seen not to be negative. */
  WHOLE(INTEGER);

  private static final Range MULTIPLIED_OUT = new Range(Num.of(-4), Num.of(4), false);

  /** Of a short constant base, the solver is told the powers this far from the zeroth. */
  private static final int TABULATED = 50;

  private static final int SHORT_BITS = 32;

  /** No model is checked on a larger power. */
  private static final int MOST_DIGITS = 10_000;

  private static final Uninterpreted FUNCTION =
      new Uninterpreted("power", List.of(DECIMAL, INTEGER), DECIMAL, Power::tried);

  private final Signature signature;

  Power(Type.Basic base) {
    signature = new Signature("power", "a number and an integer", gives(base, base, INTEGER));
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public void requireRoom(Value[] v, Budget budget) {
    budget.require(Limit.DIGITS, ((Num) v[0]).digitsOfPower((Num) v[1]));
  }

  @Override
  public Value apply(Value[] v) {
    if (Num.ZERO.equals(v[0]) && ((Num) v[1]).signum() < 0) {
      throw new Fault(Fault.Reason.DIVISION_BY_ZERO, "a negative power of 0 is a division by zero");
    }
    return ((Num) v[0]).power((Num) v[1]);
  }

  @Override
  public Term encode(List<Term> t, Context context) {
    Terms terms = context.terms();
    Term x = t.get(0);
    Term n = t.get(1);
    Term zero = terms.number(0);
    context.failsWhen(Fault.Reason.DIVISION_BY_ZERO, x.eq(zero).and(n.lt(zero)));
    if (n.isConstant() && MULTIPLIED_OUT.contains(n.value())) {
      long count = ((Num) n.value()).longValue();
      Term product =
          Collections.nCopies((int) Math.abs(count), x).stream()
              .reduce(terms.number(1), Term::times);
      return count < 0 ? ArithmeticTerms.quotient(terms.number(1), product) : product;
    }
    Term power = call(x, n);
    if (x.type() == INTEGER || x.isConstant()) {
      // The step of a proof by induction. For other bases it would only slow the solver down.
      terms.addFact(power, zero.lt(n).implies(power.eq(call(x, n.plus(-1)).times(x))));
    }
    if (x.isConstant()) {
      tabulate(power, (Num) x.value(), n);
    }
    return this == WHOLE ? ArithmeticTerms.floor(power) : power;
  }

  private static Term call(Term x, Term n) {
    Terms terms = x.terms();
    Term power = terms.call(FUNCTION, List.of(x, n));
    Term zero = terms.number(0);
    Term one = terms.number(1);
    Term odd = ArithmeticTerms.mod(n, terms.number(2)).eq(one);
    Term base = ArithmeticTerms.abs(x);
    Term size = ArithmeticTerms.abs(power);
    Term grows = one.lt(base);
    Term shrinks = zero.lt(base).and(base.lt(one));
    Stream.of(
            n.eq(zero).implies(power.eq(one)),
            n.eq(one).implies(power.eq(x)),
            power.eq(zero).eq(x.eq(zero).and(n.eq(zero).not())),
            power.lt(zero).eq(x.lt(zero).and(odd)),
            base.eq(one).implies(size.eq(one)),
            zero.lt(n).and(grows).implies(base.le(size)),
            zero.lt(n).and(shrinks).implies(size.le(base)),
            n.lt(zero).and(grows).implies(size.lt(one)),
            n.lt(zero).and(shrinks).implies(one.lt(size)))
        .forEach(fact -> terms.addFact(power, fact));
    if (x.type() == INTEGER) {
      terms.addFact(power, zero.le(n).implies(ArithmeticTerms.floor(power).eq(power)));
    }
    return power;
  }

  /** The size of a power is monotonic in its exponent, so each value bounds all beyond it. */
  private static void tabulate(Term power, Num base, Term n) {
    if (base.signum() == 0
        || base.numerator().multiply(base.denominator()).bitLength() > SHORT_BITS) {
      return;
    }
    Terms terms = power.terms();
    Term size = base.signum() > 0 ? power : ArithmeticTerms.abs(power);
    Term rising = base.abs().compare(Num.ONE) >= 0 ? n : n.times(-1);
    Num factor = base.abs().compare(Num.ONE) >= 0 ? base.abs() : Num.ONE.dividedBy(base.abs());
    for (int k = -TABULATED; k <= TABULATED; k++) {
      Term exponent = terms.number(k);
      Term value = terms.number(factor.power(Num.of(k)));
      terms.addFact(power, rising.le(exponent).implies(size.le(value)));
      terms.addFact(power, exponent.le(rising).implies(value.le(size)));
    }
  }

  /** It is total, as every term is: 0 to a negative power is 0. */
  private static Value tried(List<Value> operands) {
    Num x = (Num) operands.get(0);
    Num n = (Num) operands.get(1);
    if (x.signum() == 0 && n.signum() < 0) {
      return x;
    }
    return x.digitsOfPower(n) > MOST_DIGITS ? Value.ABSENT : x.power(n);
  }
}
