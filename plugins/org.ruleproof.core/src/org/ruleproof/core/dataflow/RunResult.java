package org.ruleproof.core.dataflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.ListValue;

/**
 * What one schedule, or all of them, came to.
 *
 * @param finals the configurations in which no bubble can fire, sorted
 * @param states how many distinct configurations were met
 * @param findings the failures, each with a trace
 * @param cutShort a clause that says which limit stopped the work early; then nothing is known of
 *     the states that were not reached
 */
public record RunResult(
    List<Final> finals, long states, List<Finding> findings, Optional<String> cutShort) {
  /** The same with one more finding. */
  public RunResult and(Finding other) {
    return new RunResult(
        finals, states, Stream.concat(findings.stream(), Stream.of(other)).toList(), cutShort);
  }

  /**
   * A final configuration.
   *
   * @param tokens those of every flow, by its name, as declared; a store has one
   * @param stuck the names of the flows whose tokens a bubble was meant to take, or that hold a
   *     writer back
   */
  public record Final(Map<String, ListValue> tokens, List<String> stuck) {}
}
