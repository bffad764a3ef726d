package org.ruleproof.core.equations;

import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/** The condition of an {@code ensures} or an {@code expect}, and the place of the statement. */
public record Claim(Expr condition, Span place) {}
