package org.ruleproof.core.expr.evaluation;

import org.ruleproof.core.expr.Variable;

/** An evaluation that cannot wait needed an input that has no value. */
public final class Unanswered extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Variable input;

  Unanswered(Variable input) {
    super(input.name(), null, false, false);
    this.input = input;
  }

  public Variable input() {
    return input;
  }
}
