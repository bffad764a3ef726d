package org.ruleproof.core.equations;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;

/**
 * What a solution must meet, and what makes one better than another.
 *
 * @param condition null if any will do
 * @param objective a number or a date; null if all solutions are as good
 * @param maximize whether more of the objective is better
 */
public record Criteria(@Nullable Expr condition, @Nullable Expr objective, boolean maximize) {
  public static final Criteria NONE = new Criteria(null, null, false);
}
