package org.ruleproof.core.equations;

import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** A definitional equation: {@code variable = value;}. */
public record Equation(Variable variable, Expr value, Span place) implements Definition {}
