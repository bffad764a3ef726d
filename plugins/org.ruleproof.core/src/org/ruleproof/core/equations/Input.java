package org.ruleproof.core.equations;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/**
 * An independent variable of a package.
 *
 * @param label what to ask a person, or empty
 * @param value its default
 */
public record Input(
    Variable variable, String label, @Nullable Range range, @Nullable Expr value, Span place)
    implements Definition {

  /**
   * Passes on a value that lies within the range.
   *
   * @throws BadValue if it does not
   */
  public Value admit(Value given) {
    if (range != null && !range.contains(given)) {
      throw new BadValue(
          "`" + name() + "` must be in " + range + ", and " + given.display() + " is not");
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
