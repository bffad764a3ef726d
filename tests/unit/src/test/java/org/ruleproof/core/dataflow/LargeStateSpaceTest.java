package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** Enough states for the second thread, for rows that grow, and for the limits. */
class LargeStateSpaceTest {
  /** Eight counters to 4, and a late one whose many stores make every row longer. */
  private static final String COUNTERS =
      """
      dataflow Counters {
        store n[i in 1..8]: integer = 0;
        store late[k in 1..200]: boolean = false;
        bubble P[i in 1..8] { atomic when true if n[i] < 4 then n[i]' = n[i] + 1; }
        bubble Q {
          atomic when true if n[1] + n[2] + n[3] + n[4] = 16 and not late[1] then all k in 1..200: late[k]' = true;
        }
        invariant n[1] + n[2] + n[3] < 12 or n[4] + n[5] < 8;
        ensures late[200];
        eventually n[8] = 4;
      }""";

  @Test
  void twoThreadsCountExactlyAndGiveTheSameShortestTrace() {
    RunResult result = explore(COUNTERS, Budget.STANDARD);
    assertThat(result.states()).isEqualTo(390_625 + 625);
    assertThat(result.finals()).hasSize(1);
    assertThat(result.findings()).hasSize(1);
    // Breadth first, the lower bubble goes first wherever it can.
    assertThat(result.findings().get(0).trace())
        .map(step -> step.substring(0, 4))
        .isEqualTo(IntStream.range(0, 20).mapToObj(step -> "P[" + (step / 4 + 1) + "]").toList());
  }

  @Test
  void theLimitOnMemoryStopsAtTheSameStateAndLeavesClaimsOpen() {
    Budget small = Budget.STANDARD.with(Limit.STATE_MEMORY, 12_000_000);
    RunResult result = explore(COUNTERS, small);
    assertThat(result.cutShort()).get().asString().contains("state-memory");
    assertThat(result.states())
        .isBetween(100_000L, 300_000L)
        .isEqualTo(explore(COUNTERS, small).states());
    assertThat(result.findings())
        .filteredOn(finding -> finding.code() == Code.UNDECIDED)
        .hasSize(2);
  }

  @Test
  void anEventuallyIsDecidedInAnEndlessDiagram() {
    String counter =
        """
        dataflow Counter {
          store n: integer = 0;
          bubble P { atomic when true then n' = n + 1; }
          eventually n = 10;
          eventually n < 0;
          invariant n != 20;
        }""";
    assertThat(explore(counter, Budget.STANDARD.with(Limit.STATES, 100)).findings())
        .map(finding -> finding.code().id() + " " + finding.place().line())
        .containsExactly("undecided 5", "invariant-fails 6");
  }

  private static RunResult explore(String text, Budget budget) {
    return new StateSpaceExplorer(Diagrams.read(text), budget).explore();
  }
}
