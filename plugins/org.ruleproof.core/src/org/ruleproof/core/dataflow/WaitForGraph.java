package org.ruleproof.core.dataflow;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;

/** Who waits for whom in a final configuration, which gives its deadlocks. */
final class WaitForGraph {
  private final Dataflow diagram;
  private final List<Need> needs;

  WaitForGraph(Dataflow diagram, List<Need> needs) {
    this.diagram = diagram;
    this.needs = needs;
  }

  /**
   * The rings of waiting bubbles that nothing can free. A bubble that holds no token is in no ring:
   * it may be a client that has finished, or a server that is merely idle.
   */
  List<BitSet> rings() {
    BitSet stopped = new BitSet();
    needs.stream().filter(Need::waits).forEach(need -> stopped.set(need.bubble()));
    stopped.andNot(freeable());
    Digraph lacks = new Digraph(diagram.bubbles().size());
    for (Need need : needs) {
      if (stopped.get(need.bubble())) {
        helpers(need)
            .flatMapToInt(Flow.End::bubbles)
            .forEach(to -> lacks.addEdge(need.bubble(), to));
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
    return needs.stream()
        .filter(need -> need.bubble() == bubble && need.waits())
        .flatMap(
            need ->
                flows(need).map(flow -> (need.forRoom() ? "room on `" : "`") + flow.name() + "`"))
        .distinct()
        .collect(joining(", ", "`" + diagram.bubbles().get(bubble).name() + "` lacks ", ""));
  }

  /** The least fixed point, so that no bubble frees itself. A terminator may always act. */
  private BitSet freeable() {
    BitSet free = new BitSet();
    for (int known = -1; known < free.cardinality(); ) {
      known = free.cardinality();
      for (Need need : needs) {
        if (helpers(need)
            .allMatch(end -> end.isTerminator() || end.bubbles().anyMatch(free::get))) {
          free.set(need.bubble());
        }
      }
    }
    return free;
  }

  private Stream<Flow.End> helpers(Need need) {
    return flows(need).map(need::helper);
  }

  private Stream<Flow> flows(Need need) {
    return need.flows().stream().map(diagram.flows()::get);
  }
}
