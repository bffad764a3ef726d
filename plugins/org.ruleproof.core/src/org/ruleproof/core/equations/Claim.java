package org.ruleproof.core.equations;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/**
 * A {@code requires}, an {@code ensures} or an {@code expect}.
 *
 * @param message a text that says what it means, for where it is false
 * @param place of the statement
 */
public record Claim(Expr condition, @Nullable Expr message, Span place) {
  /** Its condition and its message. */
  public Stream<Expr> expressions() {
    return Stream.concat(Stream.of(condition), Stream.ofNullable(message));
  }
}
