package org.ruleproof.core.logic.solving;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ruleproof.core.graphs.UnionFind;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;

/** Sorts conditions into independent parts: no two parts share a variable or a function. */
final class IndependentComponents {
  private final UnionFind partition;

  /** The first condition in which each term, or function, was met. */
  private final Map<Object, Integer> metIn = new HashMap<>();

  private final Map<Integer, IntList> members = new HashMap<>();

  IndependentComponents(List<Term> conditions) {
    partition = new UnionFind(conditions.size());
    for (int number = 0; number < conditions.size(); number++) {
      int current = number;
      meet(conditions.get(number), metIn, current, other -> partition.join(current, other));
    }
    for (int number = 0; number < conditions.size(); number++) {
      members.computeIfAbsent(of(number), part -> new IntArrayList()).add(number);
    }
  }

  /** The part of a condition, named by one of its members. */
  int of(int number) {
    return partition.leader(number);
  }

  /** The parts that share something with a term. */
  Set<Integer> touchedBy(Term goal) {
    Set<Integer> parts = new TreeSet<>();
    meet(goal, new HashMap<>(), -1, other -> parts.add(of(other)));
    return parts;
  }

  /** Those of a part's conditions that are in force. */
  IntStream members(int part, BitSet inForce) {
    return members.getOrDefault(part, IntList.of()).intStream().filter(inForce::get);
  }

  /** Notes in {@code met} what is new in a term, and reports the conditions that had the rest. */
  private void meet(Term root, Map<Object, Integer> met, int number, IntConsumer shared) {
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Object next = open.pop();
      Integer earlier = metIn.get(next);
      if (earlier != null) {
        shared.accept(earlier);
      } else if (!(next instanceof Term term)) {
        met.put(next, number);
      } else if (!term.isConstant() && met.putIfAbsent(term, number) == null) {
        term.operands().forEach(open::push);
        if (term.kind() == TermKind.CALL) {
          open.push(term.function());
        }
      }
    }
  }
}
