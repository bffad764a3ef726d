package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/**
 * Finds what is wrong with a configuration: broken invariants, and in a final one, a false {@code
 * ensures}, a deadlock or stuck tokens.
 */
final class ConfigurationCheck {
  private static final int REMEMBERED = 1 << 10;

  private final Semantics semantics;
  private final Dataflow diagram;
  private final List<WatchedClaim> claims;
  private final WatchedClaim[] invariants;
  private final List<WatchedClaim> ensured;
  private final List<Flow> awaited;
  private final Map<List<Need>, List<Failure>> deadlocks = new HashMap<>();
  private final List<BitSet> rings = new ArrayList<>();

  ConfigurationCheck(Semantics semantics, Budget budget) {
    this.semantics = semantics;
    this.diagram = semantics.diagram;
    this.claims =
        diagram.claims().stream().map(claim -> new WatchedClaim(claim, semantics, budget)).toList();
    this.invariants =
        claims.stream().filter(claim -> claim.model.isAlways()).toArray(WatchedClaim[]::new);
    this.ensured = claims(FlowClaim.Kind.ENSURES);
    this.awaited = diagram.flows().stream().filter(ConfigurationCheck::isAwaited).toList();
  }

  /** A bubble's flow to itself is its memory, and so is one that a family has among its members. */
  private static boolean isAwaited(Flow flow) {
    return flow.declared().isQueue()
        && !flow.target().isTerminator()
        && !flow.source().equals(flow.target());
  }

  List<WatchedClaim> claims(FlowClaim.Kind kind) {
    return claims.stream().filter(claim -> claim.model.kind() == kind).toList();
  }

  void brokenInvariants(int[] configuration, Consumer<Failure> report) {
    for (WatchedClaim invariant : invariants) {
      if (!invariant.holds(configuration)) {
        report.accept(invariant.broken(configuration));
      }
    }
  }

  /** Reports on a final configuration. Tokens count as stuck only where there is no deadlock. */
  void unfinishedWork(int[] configuration, Consumer<Failure> report) {
    for (WatchedClaim claim : ensured) {
      if (!claim.holds(configuration)) {
        report.accept(claim.broken(configuration));
      }
    }
    if (deadlocks.size() == REMEMBERED) {
      deadlocks.clear();
    }
    List<Need> needs = Need.allIn(configuration, semantics);
    List<Failure> found = deadlocks.computeIfAbsent(needs, this::deadlocks);
    found.forEach(report);
    if (found.isEmpty()) {
      stuck(configuration, needs).forEach(flow -> report.accept(stuckTokens(flow, configuration)));
    }
  }

  private List<Failure> deadlocks(List<Need> needs) {
    WaitForGraph graph = new WaitForGraph(diagram, needs);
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

  private Failure stuckTokens(Flow flow, int[] configuration) {
    List<Value> tokens = List.of(semantics.contents(flow.number(), configuration));
    Supplier<String> message =
        () ->
            (isAwaited(flow)
                    ? "a run can end with tokens that `" + flow.target().name() + "` never reads: "
                    : "a run can end while `" + flow.source().name() + "` waits for room: ")
                + Failure.brief(semantics.queues, new int[] {flow.number()}, tokens);
    return Failure.at(Code.STUCK_TOKENS, flow.declared().place(), flow.name(), message);
  }

  RunResult.Final describe(int[] configuration) {
    List<Flow> stuck = stuck(configuration, Need.allIn(configuration, semantics));
    return new RunResult.Final(
        semantics.contents(configuration), stuck.stream().map(Flow::name).toList());
  }

  /** The flows with tokens that another bubble was meant to take, or that hold a writer back. */
  private List<Flow> stuck(int[] configuration, List<Need> needs) {
    BitSet stuck = new BitSet();
    awaited.forEach(flow -> stuck.set(flow.number(), configuration[flow.number()] != Queues.EMPTY));
    needs.stream().filter(Need::forRoom).forEach(need -> need.flows().forEach(stuck::set));
    return stuck.stream().mapToObj(diagram.flows()::get).toList();
  }
}
