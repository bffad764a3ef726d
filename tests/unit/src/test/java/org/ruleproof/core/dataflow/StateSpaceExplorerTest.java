package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.testing.Checkout;

class StateSpaceExplorerTest {
  private static final int BOUND = 500;

  @Test
  void agreesWithTheNaiveInterpreterOnRandomDiagrams() {
    Map<Code, Integer> met = new EnumMap<>(Code.class);
    for (int seed = 0; seed < Integer.getInteger("cases", 500); seed++) {
      NaiveDiagram naive = new NaiveDiagram(seed);
      Dataflow diagram = Diagrams.read(naive.text());
      RunResult result =
          new StateSpaceExplorer(diagram, Budget.STANDARD.with(Limit.STATES, BOUND)).explore();
      Optional<NaiveDiagram.Meaning> expected = naive.meaning(BOUND);
      assertThat(result.cutShort().isEmpty() ? Optional.of(meaning(result)) : Optional.empty())
          .as(naive.text())
          .isEqualTo(expected);
      for (Finding finding : result.findings()) {
        met.merge(finding.code(), 1, Integer::sum);
        assertReplays(diagram, finding);
      }
      if (expected.isPresent()) {
        assertSameRings(result, naive);
        assertNothingFalseWhenCutShort(diagram, expected.get());
        RunResult run =
            new Stepper(diagram, Budget.STANDARD.with(Limit.STATES, 200)).runAtRandom(seed);
        assertThat(result.finals()).containsAll(run.finals());
        assertThat(expected.get().failures().keySet())
            .containsAll(meaning(run).failures().keySet());
      }
    }
    assertThat(met).hasSize(7);
    assertThat(met.get(Code.DEADLOCK)).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "2, 22", "3, 54", "4, 86", "10, 278", "100, 3158"})
  void theBoundedBufferHasItsKnownNumberOfStates(int tokens, long states) throws IOException {
    List<Value> input = IntStream.rangeClosed(1, tokens).<Value>mapToObj(Num::of).toList();
    Dataflow buffer = example("bounded-buffer.rules").startingWith(Map.of("I", input));
    RunResult result = new StateSpaceExplorer(buffer, Budget.STANDARD).explore();
    assertThat(result.states()).isEqualTo(states);
    assertThat(result.finals()).hasSize(1);
    assertThat(result.findings()).isEmpty();
  }

  @Test
  void findsTheRaceAndClearsItsMendedTwin() throws IOException {
    assertThat(example("cash-machine.rules").deepFindings(CheckOptions.STANDARD))
        .singleElement()
        .satisfies(race -> assertThat(race.trace()).hasSize(4));
    assertThat(example("cash-machine-mended.rules").deepFindings(CheckOptions.STANDARD)).isEmpty();
  }

  @Test
  void goingBackRestoresTheConfiguration() throws IOException {
    Stepper stepper = new Stepper(example("cash-machine.rules"), Budget.STANDARD);
    Map<String, ListValue> start = stepper.tokens();
    stepper.fire(stepper.enabled().get(0));
    assertThat(stepper.working()).containsOnlyKeys("Teller");
    assertThat(stepper.tokens()).isNotEqualTo(start);
    assertThat(stepper.back()).isTrue();
    assertThat(stepper.tokens()).isEqualTo(start);
    assertThat(stepper.back()).isFalse();
  }

  @Test
  void anEndlessExplorationCanBeCancelled() {
    Dataflow endless =
        Diagrams.read(
            "dataflow D { terminator T; flow f: signal from B to T; bubble B { when true then f' = (); } }");
    AtomicInteger asked = new AtomicInteger();
    StateSpaceExplorer explorer =
        new StateSpaceExplorer(
            endless, Budget.STANDARD.cancelledBy(() -> asked.incrementAndGet() > 20));
    assertThatThrownBy(explorer::explore).isInstanceOf(Cancelled.class);
  }

  /** A ring within another, or around it, may stand for it. */
  private static void assertSameRings(RunResult result, NaiveDiagram naive) {
    Map<Set<Integer>, Integer> reported =
        result.findings().stream()
            .filter(finding -> finding.code() == Code.DEADLOCK)
            .collect(Collectors.toMap(StateSpaceExplorerTest::ring, each -> each.trace().size()));
    assertThat(naive.rings.entrySet()).as(naive.text()).containsAll(reported.entrySet());
    for (Set<Integer> ring : naive.rings.keySet()) {
      assertThat(reported.keySet())
          .as(naive.text())
          .anyMatch(other -> other.containsAll(ring) || ring.containsAll(other));
    }
  }

  private static Set<Integer> ring(Finding deadlock) {
    return Stream.of(0, 1, 2)
        .filter(bubble -> deadlock.message().contains("`b" + bubble + "`"))
        .collect(Collectors.toSet());
  }

  private static void assertNothingFalseWhenCutShort(Dataflow diagram, NaiveDiagram.Meaning whole) {
    Budget brief = Budget.STANDARD.with(Limit.STATES, whole.states() * 3L / 4);
    assertThat(whole.failures().keySet())
        .containsAll(meaning(new StateSpaceExplorer(diagram, brief).explore()).failures().keySet());
  }

  private static void assertReplays(Dataflow diagram, Finding finding) {
    Stepper stepper = new Stepper(diagram, Budget.STANDARD);
    assertThat(stepper.replay(finding.trace())).isTrue();
    if (finding.code() != Code.NEVER_ENDS && finding.code() != Code.CANNOT_FINISH) {
      assertThat(stepper.findings()).contains(finding);
    }
  }

  private static NaiveDiagram.Meaning meaning(RunResult result) {
    return new NaiveDiagram.Meaning(
        (int) result.states(),
        result.finals().stream()
            .map(end -> end.tokens().values().toString())
            .collect(Collectors.toSet()),
        result.findings().stream()
            .filter(finding -> finding.code() != Code.NEVER_ENDS && finding.code() != Code.DEADLOCK)
            .collect(
                Collectors.toMap(
                    finding -> finding.code().id() + " " + finding.place().line(),
                    finding -> finding.trace().size())));
  }

  private static Dataflow example(String name) throws IOException {
    return Diagrams.read(Files.readString(Checkout.example(name)));
  }
}
