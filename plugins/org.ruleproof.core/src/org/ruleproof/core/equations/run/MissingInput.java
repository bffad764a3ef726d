package org.ruleproof.core.equations.run;

import org.ruleproof.core.equations.Input;

/** A run that cannot ask needs an input that it was not given. */
public final class MissingInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Input input;

  MissingInput(Input input) {
    super(null, null, false, false);
    this.input = input;
  }

  public Input input() {
    return input;
  }

  @Override
  public String getMessage() {
    return "the input `" + input.name() + "` is needed, and has no value";
  }
}
