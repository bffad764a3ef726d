package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/**
 * Finds what is wrong with a configuration: broken invariants, and in a final one, a deadlock or
 * stuck tokens.
 */
final class ConfigurationCheck {
  /**
   * Enough for the queues of nearby states. An invariant over many flows seldom meets them twice.
   */
  private static final int REMEMBERED = 1 << 16;

  private record Watch(int[] flows, Memo<Optional<Failure>> verdicts) {}

  private final Semantics semantics;
  private final Dataflow diagram;
  private final Watch[] watches;
  private final List<Flow> awaited;

  /** By which flows are empty, one bit for each. */
  private final Memo<List<Failure>> deadlocks;

  private final List<BitSet> rings = new ArrayList<>();

  ConfigurationCheck(Semantics semantics, Budget budget) {
    this.semantics = semantics;
    this.diagram = semantics.diagram;
    this.watches =
        diagram.invariants().stream()
            .map(invariant -> watch(invariant, budget))
            .toArray(Watch[]::new);
    Set<String> bubbles = diagram.bubbles().stream().map(Bubble::name).collect(Collectors.toSet());
    this.awaited =
        diagram.flows().stream()
            .filter(
                flow ->
                    !flow.persistent()
                        && bubbles.contains(flow.target())
                        && !flow.source().equals(flow.target()))
            .toList();
    int words = diagram.flows().size() / Integer.SIZE + 1;
    this.deadlocks = new Memo<>(words, REMEMBERED, this::deadlocks);
  }

  void brokenInvariants(int[] configuration, Consumer<Failure> report) {
    for (Watch watch : watches) {
      for (int i = 0; i < watch.flows().length; i++) {
        watch.verdicts().key[i] = configuration[watch.flows()[i]];
      }
      watch.verdicts().get().ifPresent(report);
    }
  }

  /** Reports the deadlocks of a final configuration; without any, the tokens that are stuck. */
  void unfinishedWork(int[] configuration, Consumer<Failure> report) {
    Arrays.fill(deadlocks.key, 0);
    for (int flow = 0; flow < diagram.flows().size(); flow++) {
      if (configuration[flow] == Queues.EMPTY) {
        deadlocks.key[flow / Integer.SIZE] |= 1 << flow;
      }
    }
    List<Failure> found = deadlocks.get();
    found.forEach(report);
    if (found.isEmpty()) {
      stuckTokens(configuration, report);
    }
  }

  private List<Failure> deadlocks(int[] words) {
    BitSet empty = new BitSet();
    diagram.flows().stream()
        .mapToInt(Flow::index)
        .filter(flow -> (words[flow / Integer.SIZE] & (1 << flow)) != 0)
        .forEach(empty::set);
    WaitForGraph graph = new WaitForGraph(diagram, empty);
    return graph.rings().stream()
        .map(ring -> new Failure(kindOf(ring), () -> graph.deadlock(ring)))
        .toList();
  }

  /** A ring with more or fewer bubbles caught in it is the same deadlock. */
  private BitSet kindOf(BitSet ring) {
    for (BitSet known : rings) {
      if (ring.stream().allMatch(known::get) || known.stream().allMatch(ring::get)) {
        return known;
      }
    }
    rings.add(ring);
    return ring;
  }

  private void stuckTokens(int[] configuration, Consumer<Failure> report) {
    for (Flow flow : stuck(configuration)) {
      List<Value> tokens = List.of(semantics.contents(flow.index(), configuration[flow.index()]));
      Supplier<String> message =
          () ->
              "a run can end with tokens that `%s` never reads: %s"
                  .formatted(
                      flow.target(),
                      Failure.brief(diagram.flows(), new int[] {flow.index()}, tokens));
      report.accept(Failure.at(Code.STUCK_TOKENS, flow.place(), flow.name(), message));
    }
  }

  RunResult.Final describe(int[] configuration) {
    return new RunResult.Final(
        semantics.contents(configuration), stuck(configuration).stream().map(Flow::name).toList());
  }

  private List<Flow> stuck(int[] configuration) {
    return awaited.stream().filter(flow -> configuration[flow.index()] != Queues.EMPTY).toList();
  }

  private Watch watch(Invariant invariant, Budget budget) {
    int[] flows = Evaluator.flowsOf(invariant.condition());
    Evaluator condition = new Evaluator(invariant.condition(), flows, budget);
    return new Watch(
        flows,
        new Memo<>(
            flows.length, REMEMBERED, queues -> verdict(invariant, condition, flows, queues)));
  }

  private Optional<Failure> verdict(
      Invariant invariant, Evaluator condition, int[] flows, int[] queues) {
    Value[] lists = new Value[flows.length];
    Arrays.setAll(lists, i -> semantics.contents(flows[i], queues[i]));
    List<Value> values = Arrays.asList(lists);
    try {
      return condition.evaluate(values) == Value.TRUE
          ? Optional.empty()
          : Optional.of(broken(invariant, flows, values, null));
    } catch (Fault fault) {
      return Optional.of(broken(invariant, flows, values, fault));
    }
  }

  private Failure broken(
      Invariant invariant, int[] flows, List<Value> values, @Nullable Fault fault) {
    return Failure.at(
        invariant.isRange() ? Code.ASSERTION_FAILS : Code.INVARIANT_FAILS,
        invariant.place(),
        diagram.name(),
        () ->
            (invariant.isRange()
                    ? "a token lies outside the range of this flow"
                    : "the invariant fails")
                + Failure.circumstances(diagram.flows(), flows, values, fault));
  }
}
