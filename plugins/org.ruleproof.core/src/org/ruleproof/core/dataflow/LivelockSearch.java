package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.BitSet;
import java.util.Comparator;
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
 * StateSet#turningPoints}, so only those are asked, the latest first, and each only needs a way to
 * some later state. The search for it is Gabow's for strong components, which settles every state
 * that it enters. States are known by their slots.
 */
final class LivelockSearch {
  /** The first state that cannot end, and what to say of it. */
  record Livelock(long address, Failure failure) {}

  private final Semantics semantics;
  private final StateSet states;
  private final Budget budget;
  private final int[] current;
  private final int[] next;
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
          Comparator.<RunningRule>comparingInt(rule -> rule.bubbleIndex)
              .thenComparingInt(rule -> rule.number));

  /** Every state after this address can end, or was not explored and so may. */
  private long horizon;

  LivelockSearch(Semantics semantics, StateSet states, Budget budget) {
    this.semantics = semantics;
    this.states = states;
    this.budget = budget;
    this.current = semantics.initial();
    this.next = current.clone();
  }

  /** Searches the states before an address, all of whose successors are in the set. */
  Optional<Livelock> before(long unexplored) {
    LongList turningPoints = states.turningPoints();
    for (int i = turningPoints.size() - 1; i >= 0; i--) {
      horizon = turningPoints.getLong(i);
      if (horizon < unexplored && !canEnd(horizon)) {
        return Optional.of(first());
      }
    }
    return Optional.empty();
  }

  private Livelock first() {
    long address = StateSet.FIRST;
    while (canEnd(address)) {
      address = states.read(address, current);
    }
    // Once more, so that the loop that is named lies behind this very state.
    trapped.clear();
    looping.clear();
    canEnd(address);
    return new Livelock(address, new Failure(Code.CANNOT_FINISH, this::finding));
  }

  private boolean canEnd(long address) {
    states.read(address, current);
    agenda.add(states.slotOf(current));
    while (!agenda.isEmpty()) {
      int state = agenda.popInt();
      if (state < 0) {
        leave(~state);
      } else if (positions.containsKey(state)) {
        while (roots.topInt() > positions.get(state)) {
          roots.popInt();
        }
      } else if (!trapped.get(state)
          && (ending.get(state) || states.addressIn(state) > horizon || !enter(state))) {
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
    states.read(states.addressIn(state), current);
    boolean[] fails = {false};
    boolean moves =
        semantics.steps(
            current,
            (work, writing) -> {
              fails[0] |= work.failure(writing) != null;
              if (!fails[0]) {
                System.arraycopy(current, 0, next, 0, next.length);
                semantics.fire(next, work, writing);
                agenda.add(states.slotOf(next));
              }
            });
    return moves && !fails[0];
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
      states.read(states.addressIn(component.getInt(i)), current);
      semantics.steps(current, (work, writing) -> looping.add(work.rule));
    }
  }

  private Finding finding() {
    Dataflow diagram = semantics.diagram;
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
