package org.ruleproof.core.equations.analysis;

import java.util.Map;
import org.ruleproof.core.values.Value;

/** What solving a package or a form gave. Where there is an objective, only the best count. */
public sealed interface Solution {
  /**
   * Values that a run has borne out.
   *
   * @param assuming other inputs that were left open and are needed, with values that will do
   * @param defaults the inputs that are needed, and were held to their defaults
   * @param objective its value in that run; {@link Value#ABSENT} if there is no objective
   */
  record Answer(
      Map<String, Value> values,
      Map<String, Value> assuming,
      Map<String, Value> defaults,
      Value objective) {}

  /** There is just one answer for the wanted names. */
  record Unique(Answer answer) implements Solution {}

  /** There are at least these two. */
  record Several(Answer answer, Answer another) implements Solution {}

  /** There is this one; whether there are more stays open, for a reason. */
  record AtLeastOne(Answer answer, String reason) implements Solution {}

  /** No inputs within their ranges give the values. */
  record None() implements Solution {}

  /** The solver could not tell whether there is any, for a reason. */
  record Undecided(String reason) implements Solution {}

  /** The objective passes every bound, so that no answer is the best. */
  record Unbounded(Answer example) implements Solution {}

  /** The objective comes arbitrarily close to a bound, and never reaches it. */
  record Unreached(Answer near, Value bound) implements Solution {}

  /** Whether there is a better answer stays open, for a reason. */
  record BestFound(Answer answer, String reason) implements Solution {}
}
