package org.ruleproof.core.dataflow;

import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * {@code N = 5;}.
 *
 * @param written where the definition stands, with any parentheses
 */
public record NamedConstant(Variable variable, Value value, Expr definition, Span written) {}
