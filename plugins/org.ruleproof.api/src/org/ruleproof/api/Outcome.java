package org.ruleproof.api;

import java.util.List;
import java.util.Map;

/** Where a request of an {@link Activation} stands. */
public sealed interface Outcome {
  /** The request waits, on no thread, until {@link Activation#answer} gives this input. */
  record Prompt(Question input) implements Outcome {}

  /**
   * The request is done.
   *
   * @param values by name, in the order asked for
   * @param used the inputs that they rest on, in the order needed
   */
  record Result(Map<String, Object> values, List<String> used) implements Outcome {}
}
