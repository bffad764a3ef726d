package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;
import org.ruleproof.testing.Checkout;

class StateSpaceExplorerTest {
  private static final int BOUND = 500;

  @Test
  void agreesWithTheNaiveInterpreterOnRandomDiagrams() {
    Set<Code> met = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("cases", 250); seed++) {
      NaiveDiagram naive = new NaiveDiagram(seed);
      Dataflow diagram = diagram(naive.text());
      RunResult result =
          new StateSpaceExplorer(diagram, Budget.STANDARD.with(Limit.STATES, BOUND)).explore();
      Optional<NaiveDiagram.Meaning> expected = naive.meaning(BOUND);
      assertThat(result.cutShort().isEmpty() ? Optional.of(meaning(result)) : Optional.empty())
          .as(naive.text())
          .isEqualTo(expected);
      for (Finding finding : result.findings()) {
        met.add(finding.code());
        assertReplays(diagram, finding);
      }
      if (expected.isPresent()) {
        RunResult run =
            new Stepper(diagram, Budget.STANDARD.with(Limit.STATES, 200)).runAtRandom(seed);
        assertThat(result.finals()).containsAll(run.finals());
        assertThat(expected.get().failures().keySet())
            .containsAll(meaning(run).failures().keySet());
      }
    }
    assertThat(met).hasSize(5);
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
        diagram(
            "dataflow D { terminator T; flow f: signal from B to T; bubble B { when true then f' = (); } }");
    AtomicInteger asked = new AtomicInteger();
    StateSpaceExplorer explorer =
        new StateSpaceExplorer(
            endless, Budget.STANDARD.cancelledBy(() -> asked.incrementAndGet() > 20));
    assertThatThrownBy(explorer::explore).isInstanceOf(Cancelled.class);
  }

  private static void assertReplays(Dataflow diagram, Finding finding) {
    if (finding.code() != Code.NEVER_ENDS) {
      Stepper stepper = new Stepper(diagram, Budget.STANDARD);
      assertThat(stepper.replay(finding.trace())).isTrue();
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
            .filter(finding -> finding.code() != Code.NEVER_ENDS)
            .collect(
                Collectors.toMap(
                    finding -> finding.code().id() + " " + finding.place().line(),
                    finding -> finding.trace().size())));
  }

  private static Dataflow example(String name) throws IOException {
    return diagram(Files.readString(Checkout.example(name)));
  }

  private static Dataflow diagram(String text) {
    Document document =
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("test.rules"), text)
            .document();
    assertThat(document.quickFindings())
        .as(text)
        .noneMatch(finding -> finding.severity() == Severity.ERROR);
    return (Dataflow) Objects.requireNonNull(document.parts().get(0).block());
  }
}
