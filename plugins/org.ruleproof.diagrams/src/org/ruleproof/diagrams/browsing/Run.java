package org.ruleproof.diagrams.browsing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps of a run of a data flow diagram, as a trace words them, and how many have been taken.
 * Going back keeps the rest, so that the reader can go forward again.
 *
 * @param loop how many of the last steps repeat for ever
 */
public record Run(List<String> steps, int taken, int loop) {
  public static final Run START = new Run(List.of(), 0, 0);

  public Run {
    steps = List.copyOf(steps);
  }

  /** A trace, at its end. */
  public static Run through(List<String> trace, int loop) {
    return new Run(trace, trace.size(), loop);
  }

  /** The same run, that many steps further on or back. */
  public Run moved(int by) {
    return new Run(steps, Math.max(0, Math.min(steps.size(), taken + by)), loop);
  }

  /** The step that comes next in it. After the last of a loop, that is its first. */
  public Optional<String> next() {
    return steps.stream().skip(position()).findFirst();
  }

  /** Takes a step, which replaces those ahead unless it is the next of them. */
  public Run taking(String step) {
    return next().filter(step::equals).isPresent()
        ? new Run(steps, position() + 1, loop)
        : through(Stream.concat(steps.stream().limit(taken), Stream.of(step)).toList(), 0);
  }

  private int position() {
    return taken == steps.size() ? taken - loop : taken;
  }
}
