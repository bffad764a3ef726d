package org.ruleproof.diagrams.browsing;

import java.util.List;
import java.util.stream.Stream;

/**
 * The steps of a run of a data flow diagram, as a trace words them, and how many have been taken.
 * Going back keeps the rest, so that the reader can go forward again.
 */
public record Run(List<String> steps, int taken) {
  public static final Run START = new Run(List.of(), 0);

  public Run {
    steps = List.copyOf(steps);
  }

  /** A trace, at its end. */
  public static Run through(List<String> trace) {
    return new Run(trace, trace.size());
  }

  /** The same run, that many steps further on or back. */
  public Run moved(int by) {
    return new Run(steps, Math.max(0, Math.min(steps.size(), taken + by)));
  }

  /** Takes a step, which replaces those ahead unless it is the next of them. */
  public Run taking(String step) {
    if (taken < steps.size() && steps.get(taken).equals(step)) {
      return moved(1);
    }
    return through(Stream.concat(steps.stream().limit(taken), Stream.of(step)).toList());
  }
}
