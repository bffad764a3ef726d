package org.ruleproof.core.equations;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Value;

/**
 * An independent variable of a package.
 *
 * @param label what to ask a person, or empty
 * @param hint what helps them to answer, or empty
 * @param value its default
 */
public record Input(
    Variable variable,
    String label,
    String hint,
    Refinement refinement,
    @Nullable Expr value,
    Span place)
    implements Definition {

  /** Of a number or a date. */
  public @Nullable Range range() {
    return refinement.range();
  }

  /**
   * Passes on a value that lies within the ranges.
   *
   * @throws BadValue if it does not
   */
  public Value admit(Value given) {
    Optional<String> violation = refinement.violation(name(), given);
    if (violation.isPresent()) {
      throw new BadValue(violation.get());
    }
    return given;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input that && variable == that.variable;
  }

  @Override
  public int hashCode() {
    return variable.slot();
  }
}
