package org.ruleproof.core.equations.analysis;

import java.util.Map;
import org.ruleproof.core.values.Value;

/** What running a package backwards gave. */
public sealed interface Solution {
  /**
   * Values that a run has borne out.
   *
   * @param assuming other inputs that were left open and are needed, with values that will do
   */
  record Answer(Map<String, Value> values, Map<String, Value> assuming) {}

  /** There is just one answer for the wanted names. */
  record Unique(Answer answer) implements Solution {}

  /** There are at least these two. */
  record Several(Answer answer, Answer another) implements Solution {}

  /** There is this one; whether there are more stays open, for a reason. */
  record AtLeastOne(Answer answer, String reason) implements Solution {}

  /** No inputs within their ranges give the values. */
  record None() implements Solution {}

  /** The solver could not tell, for a reason. */
  record Undecided(String reason) implements Solution {}
}
