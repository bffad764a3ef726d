package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.ruleproof.core.limits.Budget;

/**
 * Builds a loop within one strong component that is weakly fair: each bubble moves in it, or is at
 * some point unable to. It goes to the nearest place where a bubble that is still owed its turn has
 * one, again and again, and then home. All of a component can be reached from anywhere in it, so
 * this fails only where it has no fair loop.
 */
final class FairLoop {
  private record Arrival(int from, Firing step) {}

  private final StateSpace space;
  private final IntPredicate inside;
  private final Budget budget;
  private final List<Firing> loop = new ArrayList<>();

  /** The bubbles that have been able to move all along, and have not. */
  private final BitSet owed = new BitSet();

  private int at;

  FairLoop(StateSpace space, int bubbles, IntPredicate inside, Budget budget) {
    this.space = space;
    this.inside = inside;
    this.budget = budget;
    owed.set(0, bubbles);
  }

  /** The steps of a loop from a state of the component, which must have a step within it. */
  Optional<List<Firing>> from(int home) {
    at = home;
    owed.and(able(home));
    while (!owed.isEmpty()) {
      if (!walk((step, to) -> isOwed(step) || disablesOne(to))) {
        return Optional.empty();
      }
    }
    if (at != home) {
      walk((step, to) -> to == home);
    }
    return Optional.of(loop);
  }

  /** Takes a shortest way that ends with a wanted step, and tells whether there is one. */
  private boolean walk(BiPredicate<Firing, Integer> wanted) {
    Map<Integer, Arrival> arrivals = new HashMap<>();
    IntList queue = new IntArrayList(new int[] {at});
    for (int i = 0; i < queue.size(); i++) {
      budget.check();
      int from = queue.getInt(i);
      List<Firing> steps =
          space.stepsFrom(from).stream().filter(step -> step.failure == null).toList();
      int[] targets = steps.stream().mapToInt(space::successor).toArray();
      for (int k = 0; k < targets.length; k++) {
        int to = targets[k];
        Arrival arrival = new Arrival(from, steps.get(k));
        if (!inside.test(to) || (arrivals.containsKey(to) && !isOwed(arrival.step()))) {
          continue;
        }
        if (wanted.test(arrival.step(), to)) {
          take(arrival, to, arrivals);
          return true;
        }
        if (to != at && arrivals.putIfAbsent(to, arrival) == null) {
          queue.add(to);
        }
      }
    }
    return false;
  }

  private boolean isOwed(Firing step) {
    return owed.get(step.bubble().number());
  }

  /** Only the last step of a shortest way can give a bubble its turn. */
  private void take(Arrival last, int to, Map<Integer, Arrival> arrivals) {
    int start = loop.size();
    for (Arrival each = last; each != null; each = arrivals.get(each.from())) {
      loop.add(each.step());
    }
    Collections.reverse(loop.subList(start, loop.size()));
    owed.clear(last.step().bubble().number());
    owed.and(able(to));
    at = to;
  }

  private boolean disablesOne(int state) {
    BitSet able = able(state);
    return !owed.stream().allMatch(able::get);
  }

  private BitSet able(int state) {
    BitSet able = new BitSet();
    space.stepsFrom(state).forEach(step -> able.set(step.bubble().number()));
    return able;
  }
}
