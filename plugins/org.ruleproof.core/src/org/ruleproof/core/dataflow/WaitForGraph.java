package org.ruleproof.core.dataflow;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;

/**
 * Who waits for whom in a final configuration, which gives its deadlocks. Only which flows are
 * empty matters.
 */
final class WaitForGraph {
  private final Dataflow diagram;
  private final BitSet empty;
  private final Map<String, Integer> bubbles = new HashMap<>();

  WaitForGraph(Dataflow diagram, BitSet empty) {
    this.diagram = diagram;
    this.empty = empty;
    diagram.bubbles().forEach(bubble -> bubbles.put(bubble.name(), bubbles.size()));
  }

  /**
   * The rings of waiting bubbles that nothing can free. A bubble that holds no token is in no ring:
   * it may be a client that has finished, or a server that is merely idle.
   */
  List<BitSet> rings() {
    BitSet free = freeable();
    Digraph lacks = new Digraph(bubbles.size());
    for (int bubble = 0; bubble < lacks.size(); bubble++) {
      if (!free.get(bubble) && rules(bubble).anyMatch(this::waits)) {
        int from = bubble;
        rules(bubble).flatMapToInt(this::suppliers).forEach(to -> lacks.addEdge(from, to));
      }
    }
    int[] components = lacks.components();
    Map<Integer, BitSet> rings = new LinkedHashMap<>();
    for (int bubble = 0; bubble < components.length; bubble++) {
      rings.computeIfAbsent(components[bubble], key -> new BitSet()).set(bubble);
    }
    return rings.values().stream().filter(ring -> ring.cardinality() > 1).toList();
  }

  Finding deadlock(BitSet ring) {
    List<String> names = new ArrayList<>();
    ring.stream().forEach(bubble -> names.add("`" + diagram.bubbles().get(bubble).name() + "`"));
    String last = names.remove(names.size() - 1);
    Bubble first = diagram.bubbles().get(ring.nextSetBit(0));
    return Finding.of(
            Code.DEADLOCK,
            first.place(),
            first.name(),
            "%s and %s can be left waiting for each other"
                .formatted(String.join(", ", names), last))
        .advising(
            ring.stream().mapToObj(this::awaited).collect(joining("; ", "There ", ". "))
                + "See whether a step of the trace keeps a token that it should pass on; or let one of them go first, or have all take what they share in one order.");
  }

  private String awaited(int bubble) {
    return rules(bubble)
        .filter(this::waits)
        .flatMap(this::lacking)
        .map(flow -> "`" + flow.name() + "`")
        .distinct()
        .collect(joining(", ", "`" + diagram.bubbles().get(bubble).name() + "` lacks ", ""));
  }

  /** The least fixed point, so that no bubble frees itself. */
  private BitSet freeable() {
    BitSet free = new BitSet();
    for (int known = -1; known < free.cardinality(); ) {
      known = free.cardinality();
      for (int at = free.nextClearBit(0); at < bubbles.size(); at = free.nextClearBit(at + 1)) {
        free.set(
            at, rules(at).anyMatch(rule -> lacksAny(rule) && suppliers(rule).allMatch(free::get)));
      }
    }
    return free;
  }

  private boolean waits(FiringRule rule) {
    return lacksAny(rule)
        && inflows(rule).anyMatch(flow -> !flow.persistent() && !empty.get(flow.index()));
  }

  private boolean lacksAny(FiringRule rule) {
    return lacking(rule).findAny().isPresent();
  }

  /** The bubbles that would have to write what a rule lacks. A terminator always may. */
  private IntStream suppliers(FiringRule rule) {
    return lacking(rule).map(Flow::source).filter(bubbles::containsKey).mapToInt(bubbles::get);
  }

  private Stream<Flow> lacking(FiringRule rule) {
    return inflows(rule).filter(flow -> empty.get(flow.index()));
  }

  private Stream<Flow> inflows(FiringRule rule) {
    return IntStream.of(rule.inflows()).mapToObj(diagram.flows()::get);
  }

  private Stream<FiringRule> rules(int bubble) {
    return diagram.bubbles().get(bubble).rules().stream();
  }
}
