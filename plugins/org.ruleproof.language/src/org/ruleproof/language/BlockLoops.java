package org.ruleproof.language;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** Words a ring of blocks, each of which extends or calls the next. */
final class BlockLoops {
  private static final int MOST_STEPS = 12;

  /**
   * A block of the ring.
   *
   * @param call where it calls the next; null if it extends it
   */
  record Step(String name, Span place, @Nullable Span call) {}

  private BlockLoops() {}

  static Finding finding(List<Step> ring) {
    int start =
        IntStream.range(0, ring.size())
            .filter(i -> ring.get(i).call() != null)
            .findFirst()
            .orElse(0);
    Step first = ring.get(start);
    if (first.call() == null) {
      String path = ring.stream().map(Step::name).collect(joining(" -> "));
      return Finding.of(
          Code.CYCLE,
          first.place(),
          first.name(),
          "`%1$s` extends itself: %2$s -> %1$s".formatted(first.name(), path));
    }
    String path =
        IntStream.range(start, start + Math.min(ring.size(), MOST_STEPS))
            .mapToObj(
                i ->
                    (ring.get(i % ring.size()).call() == null ? "extends `" : "calls `")
                        + ring.get((i + 1) % ring.size()).name()
                        + "`")
            .collect(joining(", which ", ": it ", ring.size() > MOST_STEPS ? ", and so on" : ""));
    String message = "`" + first.name() + "` calls itself" + (ring.size() > 1 ? path : "");
    return Finding.of(Code.CYCLE, first.call(), first.name(), message).advising(advice(ring));
  }

  private static String advice(List<Step> ring) {
    if (ring.size() == 1) {
      return "In an `ensures` or an `example`, write `this(...)`. To recurse, use a function.";
    }
    return ring.stream().anyMatch(step -> step.call() == null)
        ? "An heir may call the package that it extends, so compare the two there."
        : "Move what they share to a package of its own.";
  }
}
