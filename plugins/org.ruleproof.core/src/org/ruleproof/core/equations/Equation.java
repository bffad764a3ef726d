package org.ruleproof.core.equations;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** A definitional equation: {@code variable "label" = value;}. */
public record Equation(Variable variable, String label, Expr value, Span place)
    implements Definition {
  /** For an expression that is no variable of the package, in a slot past theirs. */
  public static Equation nameless(Expr value, int slot, Span place) {
    return new Equation(new Variable("", value.type(), slot, place), "", value, place);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equation that && variable == that.variable;
  }

  @Override
  public int hashCode() {
    return variable.slot();
  }
}
