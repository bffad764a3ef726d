package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The list that a loop over {@code first..last} goes through. */
public enum IntegerRange implements Builtin {
  CLOSED;

  /** A loop over more constants than this is not unrolled. */
  private static final Num MOST_UNROLLED = Num.of(10_000);

  private static final Signature SIGNATURE =
      new Signature("..", "two integers", gives(new Type.ListOf(INTEGER), INTEGER, INTEGER));

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public void requireRoom(Value[] ends, Budget budget) {
    Num size = size(ends);
    if (size.signum() > 0) {
      budget.require(Limit.ELEMENTS, size.isLong() ? size.longValue() : Long.MAX_VALUE);
    }
  }

  @Override
  public Value apply(Value[] ends) {
    return RangeTerms.integers((Num) ends[0], (Num) ends[1]);
  }

  @Override
  public boolean isFoldedAt(Value[] ends) {
    return size(ends).compare(MOST_UNROLLED) <= 0;
  }

  @Override
  public Term encode(List<Term> ends, Context context) {
    return RangeTerms.integers(ends.get(0), ends.get(1));
  }

  private static Num size(Value[] ends) {
    return ((Num) ends[1]).minus((Num) ends[0]).plus(Num.ONE);
  }
}
