package org.ruleproof.core.dataflow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The definition of a deadlock, word for word, on the rules of a final configuration. */
record NaiveWaiting(List<Need> needs, int terminator) {
  /**
   * What one rule of a bubble finds.
   *
   * @param holding whether some consumable flow of the rule has a token
   * @param sources where each flow that it lacks comes from
   */
  record Need(int bubble, boolean holding, List<Integer> sources) {}

  Set<Set<Integer>> rings() {
    List<Integer> waiting = needs.stream().map(Need::bubble).filter(this::isStuck).toList();
    return waiting.stream()
        .map(
            one ->
                waiting.stream()
                    .filter(other -> awaits(one, other, Set.of()) && awaits(other, one, Set.of()))
                    .collect(Collectors.toSet()))
        .filter(ring -> ring.size() > 1)
        .collect(Collectors.toSet());
  }

  private boolean isStuck(int bubble) {
    return of(bubble).anyMatch(need -> need.holding() && !need.sources().isEmpty())
        && !canBeFreed(bubble, Set.of());
  }

  private boolean canBeFreed(int bubble, Set<Integer> asking) {
    return bubble == terminator
        || (!asking.contains(bubble)
            && of(bubble)
                .filter(need -> !need.sources().isEmpty())
                .anyMatch(
                    need ->
                        need.sources().stream()
                            .allMatch(source -> canBeFreed(source, with(asking, bubble)))));
  }

  private boolean awaits(int from, int to, Set<Integer> passed) {
    return !passed.contains(from)
        && isStuck(from)
        && of(from)
            .flatMap(need -> need.sources().stream())
            .anyMatch(source -> source == to || awaits(source, to, with(passed, from)));
  }

  private Stream<Need> of(int bubble) {
    return needs.stream().filter(need -> need.bubble() == bubble);
  }

  private static Set<Integer> with(Set<Integer> bubbles, int another) {
    Set<Integer> more = new HashSet<>(bubbles);
    more.add(another);
    return more;
  }
}
