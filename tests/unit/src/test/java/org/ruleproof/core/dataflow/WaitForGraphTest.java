package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;

/** Random stops of more bubbles, and with more ways to be freed, than random runs come to. */
class WaitForGraphTest {
  private static final int BUBBLES = 5;

  @Test
  void findsTheRingsOfTheDefinition() {
    int cases = Integer.getInteger("cases", 300);
    int deadlocked = 0;
    for (int seed = 0; seed < cases; seed++) {
      RandomStop stop = new RandomStop(new Random(seed * 7919L));
      String text = stop.text();
      Set<Set<Integer>> rings = new NaiveWaiting(stop.needs, BUBBLES).rings();
      Semantics semantics = new Semantics(Diagrams.read(text), Budget.STANDARD);
      assertThat(
              new WaitForGraph(semantics.diagram, Need.allIn(semantics.initial(), semantics))
                  .rings())
          .as(text)
          .map(ring -> ring.stream().boxed().collect(Collectors.toSet()))
          .containsExactlyInAnyOrderElementsOf(rings);
      deadlocked += rings.isEmpty() ? 0 : 1;
    }
    assertThat(deadlocked).isBetween(cases / 10, cases - cases / 10);
  }

  private static final class RandomStop {
    final List<NaiveWaiting.Need> needs = new ArrayList<>();
    private final List<String> flows = new ArrayList<>();
    private final Random random;

    RandomStop(Random random) {
      this.random = random;
    }

    String text() {
      StringBuilder bubbles = new StringBuilder();
      for (int bubble = 0; bubble < BUBBLES; bubble++) {
        bubbles.append("bubble b%s { %s %s }\n".formatted(bubble, rule(bubble), rule(bubble)));
      }
      return "dataflow D { terminator b%s;\n%s%s}"
          .formatted(BUBBLES, String.join("", flows), bubbles);
    }

    /** It has flows of its own, and is never enabled. */
    private String rule(int bubble) {
      StringJoiner tags = new StringJoiner(", ", "when ", " if false then true;");
      List<Integer> sources = new ArrayList<>();
      boolean holding = false;
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        int source = random.nextInt(BUBBLES + 1);
        boolean persistent = random.nextInt(5) == 0;
        boolean lacking = random.nextInt(5) < 3;
        if (lacking) {
          sources.add(source);
        }
        holding |= !lacking && !persistent;
        tags.add("+f" + flows.size());
        flows.add(
            "%s flow f%s: integer from b%s to b%s = [%s];\n"
                .formatted(
                    persistent ? "persistent" : "",
                    flows.size(),
                    source,
                    bubble,
                    lacking ? "" : "0"));
      }
      needs.add(new NaiveWaiting.Need(bubble, holding, sources));
      return tags.toString();
    }
  }
}
