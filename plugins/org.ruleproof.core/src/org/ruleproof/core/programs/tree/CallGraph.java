package org.ruleproof.core.programs.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.graphs.Digraph;

/** Which goals of a legal program lead to which, through children, calls and lemmas. */
public final class CallGraph {
  private final List<Goal> goals = new ArrayList<>();
  private final Map<Goal, Integer> numbers = new HashMap<>();
  private final Digraph leadsTo;
  private final int[] component;
  private final BitSet recursive = new BitSet();

  public CallGraph(Trees trees) {
    goals.addAll(trees.goals());
    goals.forEach(goal -> numbers.put(goal, numbers.size()));
    leadsTo = new Digraph(goals.size());
    for (Node node : trees.nodes()) {
      List<? extends Goal> next = node.isLeaf() ? List.of(trees.target(node)) : node.children();
      next.forEach(goal -> leadsTo.addEdge(number(node), number(goal)));
    }
    for (Goal goal : goals) {
      goal.contract()
          .using()
          .forEach(use -> leadsTo.addEdge(number(goal), number(trees.target(use))));
    }
    component = leadsTo.components();
    leadsTo.loops().forEach(loop -> recursive.set(component[loop[0]]));
  }

  /** Whether each leads to the other. */
  public boolean inOneCycle(Goal a, Goal b) {
    return isRecursive(a) && component[number(a)] == component[number(b)];
  }

  public boolean isRecursive(Goal goal) {
    return recursive.get(component[number(goal)]);
  }

  /** The goal and all that it leads to, in the order of {@link Trees#goals}. */
  public Set<Goal> from(Goal start) {
    return reach(leadsTo, List.of(start));
  }

  /** The goals and all that lead to one of them. */
  public Set<Goal> to(Collection<? extends Goal> ends) {
    return reach(leadsTo.reversed(), ends);
  }

  private Set<Goal> reach(Digraph graph, Collection<? extends Goal> starts) {
    int[] first = starts.stream().mapToInt(this::number).toArray();
    BitSet reached = graph.reachableFrom(first);
    Arrays.stream(first).forEach(reached::set);
    return reached.stream()
        .mapToObj(goals::get)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private int number(Goal goal) {
    return requireNonNull(numbers.get(goal));
  }
}
