package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;

/**
 * Finds a state from which no run ends, among those that were explored.
 *
 * <p>No steps are stored. Steps to ever later states must come to an end or to one of the {@link
 * StatePipeline#turningPoints}, so only those are asked, the latest first, and each only needs a
 * way to some later state. The search for it is Gabow's for strong components, which settles every
 * state that it enters.
 */
final class LivelockSearch {
  /** The first state that cannot end, and what to say of it. */
  record Livelock(int state, Failure failure) {}

  private final Dataflow diagram;
  private final StateSpace space;
  private final Budget budget;
  private final BitSet ending = new BitSet();
  private final BitSet trapped = new BitSet();

  /** The states that were entered and are not settled, each with its position among them. */
  private final IntArrayList open = new IntArrayList();

  private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap();

  /** The positions at which the components of the open states start. */
  private final IntArrayList roots = new IntArrayList();

  /** States to enter, and the complements of the positions of those to leave. */
  private final IntArrayList agenda = new IntArrayList();

  /** The rules that fire in the first component that was closed, which no step leaves. */
  private final Set<RunningRule> looping =
      new TreeSet<>(
          Comparator.<RunningRule>comparingInt(rule -> rule.bubble.number())
              .thenComparingInt(rule -> rule.code.number));

  /** Every state after this one can end, or was not explored and so may. */
  private int horizon;

  LivelockSearch(Dataflow diagram, StateSpace space, Budget budget) {
    this.diagram = diagram;
    this.space = space;
    this.budget = budget;
  }

  /** Searches the states before one, all of whose successors are in the set. */
  Optional<Livelock> before(int unexplored) {
    IntList turningPoints = space.pipeline.turningPoints();
    for (int i = turningPoints.size() - 1; i >= 0; i--) {
      horizon = turningPoints.getInt(i);
      if (horizon < unexplored && !canEnd(horizon)) {
        return Optional.of(first());
      }
    }
    return Optional.empty();
  }

  private Livelock first() {
    int state = StateSet.FIRST;
    while (canEnd(state)) {
      state++;
    }
    // Once more, so that the loop that is named lies behind this very state.
    trapped.clear();
    looping.clear();
    canEnd(state);
    return new Livelock(state, new Failure(Code.CANNOT_FINISH, this::finding));
  }

  private boolean canEnd(int start) {
    agenda.add(start);
    while (!agenda.isEmpty()) {
      int state = agenda.popInt();
      if (state < 0) {
        leave(~state);
      } else if (positions.containsKey(state)) {
        while (roots.topInt() > positions.get(state)) {
          roots.popInt();
        }
      } else if (!trapped.get(state) && (ending.get(state) || state > horizon || !enter(state))) {
        settle(0, ending);
        roots.clear();
        agenda.clear();
        return true;
      }
    }
    return false;
  }

  /** Tells whether every run must go on from a state. A step that fails ends its run. */
  private boolean enter(int state) {
    budget.check();
    positions.put(state, open.size());
    roots.add(open.size());
    agenda.add(~open.size());
    open.add(state);
    List<Firing> steps = space.stepsFrom(state);
    for (Firing step : steps) {
      if (step.failure != null) {
        return false;
      }
      agenda.add(space.successor(step));
    }
    return !steps.isEmpty();
  }

  private void leave(int position) {
    if (roots.topInt() == position) {
      roots.popInt();
      if (looping.isEmpty()) {
        noteRules(open.subList(position, open.size()));
      }
      settle(position, trapped);
    }
  }

  private void settle(int from, BitSet verdict) {
    while (open.size() > from) {
      int state = open.popInt();
      positions.remove(state);
      verdict.set(state);
    }
  }

  private void noteRules(IntList component) {
    for (int i = 0; i < component.size(); i++) {
      space.stepsFrom(component.getInt(i)).forEach(step -> looping.add(step.work.rule));
    }
  }

  private Finding finding() {
    String rules = looping.stream().map(RunningRule::toString).collect(Collectors.joining(", "));
    return Finding.of(
            Code.CANNOT_FINISH,
            diagram.place(),
            diagram.name(),
            "`" + diagram.name() + "` can end, but can also get to where it no longer can")
        .advising(
            "What then fires for ever: %s. Add a rule that leads out, or avoid the last step."
                .formatted(rules));
  }
}
