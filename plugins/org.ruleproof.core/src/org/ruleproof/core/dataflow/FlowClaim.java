package org.ruleproof.core.dataflow;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/**
 * A condition on configurations, in which a flow's variable is the list of its tokens, and a
 * store's is its value.
 */
public record FlowClaim(Kind kind, Expr condition, @Nullable Expr message, Span place) {
  /** When it must hold. */
  public enum Kind {
    /** Always. */
    INVARIANT,
    /** Always; it is no statement of its own, but the range of a flow's or store's type. */
    RANGE,
    /** In every final configuration. */
    ENSURES,
    /** At some time in every fair run. */
    EVENTUALLY
  }

  boolean isAlways() {
    return kind == Kind.INVARIANT || kind == Kind.RANGE;
  }
}
