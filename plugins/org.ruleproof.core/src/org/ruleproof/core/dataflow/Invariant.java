package org.ruleproof.core.dataflow;

import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/** A condition on every configuration, in which a flow's variable is the list of its tokens. */
public record Invariant(Expr condition, Span place) {}
