package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Budget;

/** Two bubbles walk random graphs side by side, which tangles their states far more than queues. */
class LivelockSearchTest {
  private static final int NODES = 9;

  @Test
  void findsAShortestWayIntoATrapExactlyWhereThereIsOne() {
    int trapped = 0;
    int spared = 0;
    for (int seed = 0; seed < Integer.getInteger("cases", 300); seed++) {
      Random random = new Random(seed * 7919L);
      Walk a = Walk.of("A", random);
      Walk b = Walk.of("B", random);
      String text = "dataflow D {\n" + a.text() + b.text() + "}";
      boolean ends = a.canEnd(0) && b.canEnd(0);
      Optional<Integer> expected =
          Stream.concat(a.stepsToTraps(), b.stepsToTraps()).min(Integer::compare).filter(n -> ends);
      RunResult result = new StateSpaceExplorer(Diagrams.read(text), Budget.STANDARD).explore();
      assertThat(result.findings())
          .as(text)
          .filteredOn(finding -> finding.code() == Code.CANNOT_FINISH)
          .map(finding -> finding.trace().size())
          .isEqualTo(expected.stream().toList());
      trapped += expected.isPresent() ? 1 : 0;
      spared += ends && expected.isEmpty() ? 1 : 0;
    }
    assertThat(List.of(trapped, spared)).allMatch(count -> count > 30);
  }

  private record Walk(String name, List<List<Integer>> edges) {
    static Walk of(String name, Random random) {
      List<List<Integer>> edges = new ArrayList<>();
      for (int node = 0; node < NODES; node++) {
        int count = node == 0 ? 3 : random.nextInt(6) == 0 ? 0 : 1 + random.nextInt(2);
        edges.add(random.ints(count, 0, NODES).boxed().toList());
      }
      return new Walk(name, edges);
    }

    String text() {
      String rule = "when +at%1$s if at%1$s = %2$s then at%1$s' = %3$s;\n";
      String rules =
          IntStream.range(0, NODES)
              .boxed()
              .flatMap(from -> edges.get(from).stream().map(to -> rule.formatted(name, from, to)))
              .collect(Collectors.joining());
      return "flow at%1$s: integer from %1$s to %1$s = [0];\nbubble %1$s {\n%2$s}\n"
          .formatted(name, rules);
    }

    boolean canEnd(int node) {
      return distances(node).keySet().stream().anyMatch(other -> edges.get(other).isEmpty());
    }

    /** An edge takes two steps, and the first of them decides. */
    Stream<Integer> stepsToTraps() {
      return distances(0).entrySet().stream()
          .filter(entry -> !canEnd(entry.getKey()))
          .map(entry -> 2 * entry.getValue() - 1);
    }

    private Map<Integer, Integer> distances(int start) {
      Map<Integer, Integer> distances = new HashMap<>(Map.of(start, 0));
      for (int length = 1; length < NODES; length++) {
        for (int from : List.copyOf(distances.keySet())) {
          for (int to : edges.get(from)) {
            distances.putIfAbsent(to, length);
          }
        }
      }
      return distances;
    }
  }
}
