package org.ruleproof.core.values;

import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** Keeps computed values within the limits on digits and elements. */
public final class Sizes {
  private Sizes() {}

  /** Throws {@link LimitExceeded} if the value is too large. */
  public static void check(Value value, Budget budget) {
    if (value instanceof Num number) {
      budget.require(Limit.DIGITS, number.digits());
    } else if (value instanceof Value.Text text) {
      budget.require(Limit.ELEMENTS, text.text().length());
    } else if (value instanceof ListValue list) {
      budget.require(Limit.ELEMENTS, list.size());
    }
  }
}
