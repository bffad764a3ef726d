package org.ruleproof.core.equations;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** A definitional equation: {@code variable = value;}. */
public record Equation(Variable variable, Expr value, Span place) implements Definition {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equation that && variable == that.variable;
  }

  @Override
  public int hashCode() {
    return variable.slot();
  }
}
