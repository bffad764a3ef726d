package org.ruleproof.core.equations;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/** What gives a package one of its variables: an input or an equation. */
public sealed interface Definition permits Input, Equation {
  Variable variable();

  /** What to call it before a person, or empty. */
  String label();

  /** What computes the variable when no value is given: a right side, or an input's default. */
  @Nullable Expr value();

  /** Its whole text. */
  Span place();

  default String name() {
    return variable().name();
  }

  default Type type() {
    return variable().type();
  }

  default int slot() {
    return variable().slot();
  }
}
