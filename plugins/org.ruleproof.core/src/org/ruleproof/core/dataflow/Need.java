package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What keeps a bubble from one of its steps: flows that have no token, or that have no room.
 *
 * @param waits whether the bubble has tokens for the step, or has something to write
 */
record Need(int bubble, boolean waits, boolean forRoom, List<Integer> flows) {
  /** The needs of all bubbles in a final configuration. */
  static List<Need> allIn(int[] configuration, Semantics semantics) {
    List<Need> needs = new ArrayList<>();
    for (int bubble = 0; bubble < semantics.rules.length; bubble++) {
      Work work = semantics.workOf(configuration, bubble);
      if (work != null) {
        Stream.of(work.ends).forEach(step -> needs.add(roomFor(step, configuration)));
        continue;
      }
      for (RunningRule rule : semantics.rules[bubble]) {
        for (Firing step : rule.starts.get(configuration)) {
          needs.add(roomFor(step, configuration));
        }
        tokensFor(rule, configuration).ifPresent(needs::add);
      }
    }
    return needs;
  }

  /** Who would have to act on one of its flows. */
  Flow.End helper(Flow flow) {
    return forRoom ? flow.target() : flow.source();
  }

  private static Need roomFor(Firing step, int[] configuration) {
    List<Integer> full =
        IntStream.of(step.bounded)
            .filter(flow -> step.overfills(flow, configuration))
            .boxed()
            .toList();
    return new Need(step.bubble().number(), true, true, full);
  }

  private static Optional<Need> tokensFor(RunningRule rule, int[] configuration) {
    List<Integer> empty = new ArrayList<>();
    boolean holdsOne = false;
    for (Flow flow : rule.inflows(configuration)) {
      if (configuration[flow.number()] == Queues.EMPTY) {
        empty.add(flow.number());
      } else {
        holdsOne |= flow.declared().isQueue();
      }
    }
    return empty.isEmpty()
        ? Optional.empty()
        : Optional.of(new Need(rule.bubble.number(), holdsOne, false, empty));
  }
}
