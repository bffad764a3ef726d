package org.ruleproof.core.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DigraphTest {
  @Test
  void componentsLoopsAndOrderAgreeWithPlainReachability() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      int size = 1 + random.nextInt(8);
      Digraph graph = new Digraph(size);
      for (int edges = random.nextInt(12); edges > 0; edges--) {
        graph.addEdge(random.nextInt(size), random.nextInt(size));
      }
      int[] component = graph.components();
      Set<Integer> tangles = new HashSet<>();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          boolean mutual = graph.reachableFrom(a).get(b) && graph.reachableFrom(b).get(a);
          assertThat(component[a] == component[b]).isEqualTo(a == b || mutual);
          if (mutual) {
            tangles.add(component[a]);
          }
        }
      }
      assertThat(graph.loops())
          .hasSameSizeAs(tangles)
          .allSatisfy(loop -> assertClosed(graph, loop));
      assertThat(graph.topologicalOrder().length == size).isEqualTo(tangles.isEmpty());
    }
  }

  private static void assertClosed(Digraph graph, int[] loop) {
    for (int i = 0; i < loop.length; i++) {
      assertThat(graph.successors(loop[i]).contains(loop[(i + 1) % loop.length])).isTrue();
    }
  }

  @Test
  void aLongLoopOverflowsNoStack() {
    Digraph ring = new Digraph(200_000);
    IntStream.range(0, ring.size()).forEach(node -> ring.addEdge(node, (node + 1) % ring.size()));
    assertThat(ring.loops().get(0)).hasSize(ring.size());
  }
}
