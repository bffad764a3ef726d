package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;

/**
 * Looks for a run in which an {@code eventually} never comes true. It explores, breadth first, only
 * the states that can be reached while the claim is false. Such a run ends among them, or goes
 * round a {@link FairLoop}.
 */
final class LivenessSearch {
  /** About what the graph and the search for its components take. */
  private static final int BYTES_FOR_A_STATE = 80;

  private static final int BYTES_FOR_A_STEP = 12;

  private final Semantics semantics;
  private final WatchedClaim claim;
  private final Budget budget;
  private final StateSpace space;

  /** The states that steps lead to, and where those from each visited state end among them. */
  private final IntList targets = new IntArrayList();

  private final IntList ends = new IntArrayList();

  LivenessSearch(Semantics semantics, WatchedClaim claim, Budget budget) {
    this.semantics = semantics;
    this.claim = claim;
    this.budget = budget;
    this.space = new StateSpace(semantics);
  }

  /** Reports a failure; or that the claim stays open, and then gives the reason. */
  Optional<String> run(Consumer<Finding> report) {
    Optional<String> cutShort = Optional.empty();
    Optional<Finding> found = Optional.empty();
    try {
      try {
        found = firstEnd();
      } catch (LimitExceeded exceeded) {
        cutShort = Optional.of("there are " + exceeded.getMessage());
      }
      found = found.or(this::fairLoop);
    } catch (OutOfMemoryError full) {
      space.states.dropIndex();
      cutShort = StateSpaceExplorer.MEMORY_IS_FULL;
    }
    Optional<String> open = found.isPresent() ? Optional.empty() : cutShort;
    found.or(() -> open.map(claim::undecided)).ifPresent(report);
    return open;
  }

  /** Stops at a final state, or at one where the claim has no answer. */
  private Optional<Finding> firstEnd() {
    for (int state = StateSet.FIRST; state < space.states.size(); state++) {
      budget.check();
      budget.require(Limit.STATES, state + 1L);
      space.requireRoom(
          (long) BYTES_FOR_A_STATE * state + (long) BYTES_FOR_A_STEP * targets.size(), budget);
      Optional<Failure> failure = claim.holds(space.goTo(state)) ? Optional.empty() : follow();
      if (failure.isPresent()) {
        return Optional.of(failure.get().after(space.trace(state)));
      }
      ends.add(targets.size());
    }
    return Optional.empty();
  }

  private Optional<Failure> follow() {
    List<Firing> steps = semantics.steps(space.current);
    for (Firing step : steps) {
      if (step.failure == null) {
        targets.add(space.successor(step));
      }
    }
    return claim
        .faulty(space.current)
        .or(() -> steps.isEmpty() ? Optional.of(claim.broken(space.current)) : Optional.empty());
  }

  /** The loop that is nearest to the start. */
  private Optional<Finding> fairLoop() {
    Digraph graph = new Digraph(ends.size());
    for (int state = 0, step = 0; state < graph.size(); state++) {
      for (; step < ends.getInt(state); step++) {
        if (targets.getInt(step) < graph.size()) {
          graph.addEdge(state, targets.getInt(step));
        }
      }
    }
    int[] components = graph.components();
    BitSet tried = new BitSet();
    for (int state = 0; state < graph.size(); state++) {
      int component = components[state];
      if (!tried.get(component)
          && graph.successors(state).intStream().anyMatch(to -> components[to] == component)) {
        tried.set(component);
        Optional<List<Firing>> loop =
            new FairLoop(
                    space,
                    semantics.rules.length,
                    other -> other < components.length && components[other] == component,
                    budget)
                .from(state);
        if (loop.isPresent()) {
          return Optional.of(finding(state, loop.get()));
        }
      }
    }
    return Optional.empty();
  }

  private Finding finding(int entry, List<Firing> loop) {
    List<Firing> trace = space.trace(entry);
    trace.addAll(loop);
    String message =
        "a fair run can go on for ever, and this claim never comes true"
            + claim.remark(space.goTo(entry));
    Finding finding = claim.failure(() -> message).after(trace);
    return finding.withTrace(finding.trace(), loop.size());
  }
}
