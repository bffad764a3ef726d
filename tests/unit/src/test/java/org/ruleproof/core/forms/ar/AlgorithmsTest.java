package org.ruleproof.core.forms.ar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.core.forms.ar.AlgorithmA.depn;
import static org.ruleproof.core.forms.ar.ArGraph.EITHER;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Cancellation;

/** Algorithms A and B on random graphs. */
class AlgorithmsTest {
  private static final int START_NODES = 5;
  private static final int SIZE = 9;
  private static final int[] ALL = IntStream.range(0, SIZE).toArray();

  @Test
  void theDecisionTableDoesWhatTheAppendixSays() {
    int consistent = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      ArGraph graph = graph(random);
      byte[] p = status(random);
      byte[] q = depn(graph, ALL, p);
      assertThat(q).as("seed " + seed).isEqualTo(Appendix.depn(graph, ALL, p));
      consistent += q == null ? 0 : 1;
    }
    assertThat(consistent).isBetween(500, 2500);
  }

  @Test
  void depnKeepsItsFourLaws() {
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      ArGraph graph = graph(random);
      byte[] p = status(random);
      int cut = random.nextInt(SIZE);
      int[] s = Arrays.copyOfRange(ALL, 0, cut);
      int[] rest = Arrays.copyOfRange(ALL, cut, SIZE);
      assertThat(depn(graph, new int[0], p)).isEqualTo(p);
      assertThat(depn(graph, rest, depn(graph, s, p)))
          .as("seed " + seed)
          .isEqualTo(depn(graph, ALL, p));
      assertThat(depn(graph, s, null)).isNull();
      assertThat(depn(graph, ALL, depn(graph, ALL, p))).isEqualTo(depn(graph, ALL, p));
    }
  }

  @Test
  void probingFixesWhatTryingEachNodeAloneDoes() {
    int narrowed = 0;
    for (int seed = 0; seed < 3000; seed++) {
      ArGraph graph = graph(new Random(seed));
      AlgorithmA q = new AlgorithmA(graph);
      byte[] probed = new byte[SIZE];
      boolean consistent = AlgorithmB.probe(q, Arrays.copyOf(ALL, START_NODES), Cancellation.NEVER);
      Arrays.stream(ALL).forEach(node -> probed[node] = q.status(node));
      assertThat(consistent ? probed : null).as("seed " + seed).isEqualTo(plainlyProbed(graph));
      narrowed += q.mark() > 0 ? 1 : 0;
    }
    assertThat(narrowed).isGreaterThan(300);
  }

  private static byte @Nullable [] plainlyProbed(ArGraph graph) {
    byte[] q = new byte[SIZE];
    Arrays.fill(q, EITHER);
    for (int trial = 0; q != null && trial < 2 * START_NODES * START_NODES; trial++) {
      int node = trial % START_NODES;
      int status = trial / START_NODES % 2;
      if (q[node] == EITHER && with(graph, q, node, status) == null) {
        q = with(graph, q, node, 1 - status);
      }
    }
    return q;
  }

  private static byte @Nullable [] with(ArGraph graph, byte[] q, int node, int status) {
    byte[] tried = q.clone();
    tried[node] = (byte) status;
    return depn(graph, new int[] {node}, tried);
  }

  private static ArGraph graph(Random random) {
    ArGraph.Builder builder = new ArGraph.Builder();
    for (int node = 0; node < SIZE; node++) {
      builder.node();
      if (node >= START_NODES) {
        int[] predecessors = random.ints(1 + random.nextInt(3), 0, node).toArray();
        builder.connect(node, EdgeKind.values()[random.nextInt(3)], predecessors);
      }
    }
    for (int links = random.nextInt(6); links > 0; links--) {
      int[] ends = random.ints(0, SIZE).distinct().limit(3).toArray();
      if (random.nextInt(6) == 0) {
        builder.excludeEachOther(ends);
      } else {
        builder.link(ends[0], random.nextBoolean() ? EdgeKind.E_LINK : EdgeKind.I_LINK, ends[1]);
      }
    }
    return builder.build();
  }

  private static byte[] status(Random random) {
    byte[] p = new byte[SIZE];
    Arrays.stream(ALL).forEach(node -> p[node] = (byte) Math.min(EITHER, random.nextInt(8)));
    return p;
  }
}
