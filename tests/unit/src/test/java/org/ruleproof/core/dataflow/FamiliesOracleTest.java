package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.core.dataflow.RandomFamilies.INVARIANT_LINE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.dataflow.NaiveFamilies.Move;
import org.ruleproof.core.dataflow.NaiveFamilies.Prospect;
import org.ruleproof.core.dataflow.NaiveFamilies.State;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** Holds the exploration of {@link RandomFamilies} to every state of {@link NaiveFamilies}. */
class FamiliesOracleTest {
  private static final int BOUND = 400;
  private static final String EVENTUALLY = "assertion-fails " + (INVARIANT_LINE + 2);

  @Test
  void agreesOnStatesFailuresAndFairRuns() {
    Map<String, Integer> met = new TreeMap<>();
    for (int seed = 0; seed < Integer.getInteger("cases", 400); seed++) {
      RandomFamilies model = new RandomFamilies(seed);
      Dataflow diagram = Diagrams.read(model.text());
      RunResult result = explore(diagram, BOUND);
      Truth truth = new Truth(model);
      assertThat(result.cutShort().isPresent())
          .as(model.text())
          .isEqualTo(truth.depths.size() > BOUND);
      for (Finding finding : result.findings()) {
        truth.assertReplays(finding);
        assertThat(new Stepper(diagram, Budget.STANDARD).replay(finding.trace())).isTrue();
        met.merge(finding.loop() > 0 ? "loop" : finding.code().id(), 1, Integer::sum);
      }
      if (result.cutShort().isEmpty()) {
        truth.assertIs(result);
        truth.assertNothingFalseIn(explore(diagram, result.states() / 2));
        truth.assertNothingFalseIn(
            new Stepper(diagram, Budget.STANDARD.with(Limit.STATES, 100)).runAtRandom(seed));
        met.merge(
            truth.failsEventually(true) || !truth.failsEventually(false)
                ? "plain"
                : "saved by fairness",
            1,
            Integer::sum);
      }
    }
    assertThat(met)
        .hasSize(12)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(5));
  }

  private static RunResult explore(Dataflow diagram, long states) {
    return new StateSpaceExplorer(diagram, Budget.STANDARD.with(Limit.STATES, states)).explore();
  }

  private static String kind(Finding finding) {
    return finding.code().id() + " " + finding.place().line();
  }

  private static final class Truth {
    final Map<State, Integer> depths;
    private final RandomFamilies model;
    private final NaiveFamilies naive;
    private final Map<State, Prospect> prospects = new HashMap<>();

    Truth(RandomFamilies model) {
      this.model = model;
      this.naive = new NaiveFamilies(model);
      this.depths = reach(naive.initial(), state -> true);
    }

    void assertIs(RunResult result) {
      assertThat(result.states()).as(model.text()).isEqualTo(depths.size());
      assertThat(result.finals().stream().map(end -> new TreeMap<>(end.tokens()).toString()))
          .containsExactlyInAnyOrderElementsOf(
              depths.keySet().stream()
                  .filter(this::isFinal)
                  .map(end -> end.flows().toString())
                  .toList());
      Map<String, Integer> found = new TreeMap<>();
      result.findings().stream()
          .filter(finding -> finding.code() != Code.NEVER_ENDS)
          .forEach(
              finding ->
                  found.merge(
                      finding.code() == Code.DEADLOCK ? "deadlock" : kind(finding),
                      finding.trace().size(),
                      Math::min));
      assertThat(found.remove(EVENTUALLY) != null)
          .as(model.text())
          .isEqualTo(failsEventually(true));
      assertThat(found).as(model.text()).isEqualTo(shortestFailures());
    }

    void assertNothingFalseIn(RunResult partial) {
      partial.findings().forEach(this::assertReplays);
    }

    /** Its steps are possible, and lead to what it says. */
    void assertReplays(Finding finding) {
      if (finding.code() == Code.NEVER_ENDS || finding.code() == Code.UNDECIDED) {
        return;
      }
      List<State> states = new ArrayList<>(List.of(naive.initial()));
      List<Move> moves = new ArrayList<>();
      for (String step : finding.trace()) {
        List<Move> named =
            moves(states.get(moves.size())).stream()
                .filter(move -> move.words().equals(step))
                .toList();
        assertThat(named).as("%s in %s", step, model.text()).hasSize(1);
        moves.add(named.get(0));
        states.add(named.get(0).to());
      }
      State last = states.get(moves.size());
      if (last == null) {
        assertThat(moves.get(moves.size() - 1).failure()).isEqualTo(kind(finding));
      } else if (kind(finding).equals(EVENTUALLY)) {
        assertThat(states).as(model.text()).allMatch(this::isUnmet);
        int entry = moves.size() - finding.loop();
        assertThat(states.get(entry)).isEqualTo(last);
        assertThat(isFair(states.subList(entry, states.size()), moves.subList(entry, moves.size())))
            .as(model.text())
            .isTrue();
      } else if (finding.code() == Code.CANNOT_FINISH) {
        assertThat(canEnd(last)).isFalse();
      } else {
        assertThat(failuresAt(last))
            .as(model.text())
            .contains(finding.code() == Code.DEADLOCK ? "deadlock" : kind(finding));
      }
    }

    /** Some run stays for ever among states that all reach each other, or in a final one. */
    boolean failsEventually(boolean fairly) {
      Map<State, Set<State>> ahead = new HashMap<>();
      reach(naive.initial(), this::isUnmet)
          .keySet()
          .forEach(state -> ahead.put(state, reach(state, this::isUnmet).keySet()));
      for (State state : ahead.keySet()) {
        Set<State> around =
            ahead.get(state).stream()
                .filter(other -> ahead.get(other).contains(state))
                .collect(Collectors.toSet());
        List<Move> moves =
            around.stream()
                .flatMap(each -> moves(each).stream())
                .filter(move -> around.contains(move.to()))
                .toList();
        if (isFair(around, moves) || (!fairly && !moves.isEmpty())) {
          return true;
        }
      }
      return false;
    }

    /** With no moves, that is so only of a final state. */
    private boolean isFair(Collection<State> states, List<Move> taken) {
      return IntStream.rangeClosed(0, model.size)
          .allMatch(
              bubble ->
                  taken.stream().anyMatch(move -> move.bubble() == bubble)
                      || states.stream()
                          .anyMatch(
                              state ->
                                  moves(state).stream()
                                      .noneMatch(move -> move.bubble() == bubble)));
    }

    private Map<String, Integer> shortestFailures() {
      Map<String, Integer> failures = new TreeMap<>();
      boolean ends = depths.keySet().stream().anyMatch(this::isFinal);
      depths.forEach(
          (state, depth) -> {
            failuresAt(state).forEach(failure -> failures.merge(failure, depth, Math::min));
            moves(state).stream()
                .filter(move -> move.to() == null)
                .forEach(move -> failures.merge(move.failure(), depth + 1, Math::min));
            if (ends && !failures.containsKey("cannot-finish 1") && !canEnd(state)) {
              failures.put("cannot-finish 1", depth);
            }
          });
      return failures;
    }

    private List<String> failuresAt(State state) {
      List<String> failures = new ArrayList<>();
      Map<String, List<Integer>> flows = state.flows();
      for (int i = 0; i < model.size; i++) {
        if (flows.get("a[" + i + "]").contains(model.avoided)
            && flows.get("ring[" + i + "]").equals(flows.get("s"))) {
          failures.add("invariant-fails " + INVARIANT_LINE);
        }
      }
      if (!isFinal(state)) {
        return failures;
      }
      if (flows.get("s").contains(model.ensured)) {
        failures.add("assertion-fails " + (INVARIANT_LINE + 1));
      }
      if (!new NaiveWaiting(prospects.get(state).needs, -1).rings().isEmpty()) {
        failures.add("deadlock");
        return failures;
      }
      flows.keySet().stream()
          .filter(flow -> !NaiveFamilies.isStore(flow) && !flows.get(flow).isEmpty())
          .forEach(
              flow ->
                  failures.add(
                      "stuck-tokens "
                          + (2 + RandomFamilies.NAMES.indexOf(flow.replaceAll("\\[.*", "")))));
      return failures;
    }

    private boolean isUnmet(State state) {
      return !state.flows().get("a[0]").contains(model.awaited)
          && state.flows().get("up").size() != 2;
    }

    /** Where there are too many states to tell, it is taken not to. */
    private boolean canEnd(State from) {
      return reach(from, state -> true).keySet().stream()
          .anyMatch(
              state -> isFinal(state) || moves(state).stream().anyMatch(move -> move.to() == null));
    }

    private boolean isFinal(State state) {
      return moves(state).isEmpty();
    }

    private Set<Move> moves(State state) {
      return prospects.computeIfAbsent(state, naive::prospect).moves;
    }

    /** The allowed states that can be reached through such, nearest first, with their distances. */
    private Map<State, Integer> reach(State from, Predicate<State> allowed) {
      Map<State, Integer> reached = new LinkedHashMap<>();
      Deque<State> open = new ArrayDeque<>();
      if (allowed.test(from)) {
        reached.put(from, 0);
        open.add(from);
      }
      while (!open.isEmpty() && reached.size() <= BOUND) {
        State state = open.remove();
        for (Move move : moves(state)) {
          State to = move.to();
          if (to != null
              && allowed.test(to)
              && reached.putIfAbsent(to, reached.get(state) + 1) == null) {
            open.add(to);
          }
        }
      }
      return reached;
    }
  }
}
