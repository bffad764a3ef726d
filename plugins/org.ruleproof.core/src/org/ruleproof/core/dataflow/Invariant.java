package org.ruleproof.core.dataflow;

import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.RangeTest;
import org.ruleproof.core.findings.Span;

/** A condition on every configuration, in which a flow's variable is the list of its tokens. */
public record Invariant(Expr condition, Span place) {
  /** Whether it is no statement of its own, but the range of a flow's type. */
  boolean isRange() {
    return condition instanceof Expr.Apply apply && apply.operator() instanceof RangeTest;
  }
}
