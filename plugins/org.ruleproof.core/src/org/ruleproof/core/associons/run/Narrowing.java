package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.Workers;

/**
 * Picks the solutions of a round where a statement has {@code y} unknowns, as the paper defines: in
 * the order of the numbers, an x takes every permissible value and a y takes one.
 *
 * <p>Conditions that share no unknown have their solutions kept apart, each in a {@link Factor}.
 * Ordering n nodes so handles 2n solutions, where the whole equation has n² in the course of it.
 */
final class Narrowing {
  private final List<Unknown> unknowns;
  private final SplittableRandom random;
  private final Budget budget;
  private final List<Factor> factors = new ArrayList<>();
  private final Map<Integer, Factor> owners = new HashMap<>();
  private final int[] registers;

  Narrowing(CompiledStatement equation, Workers workers, Budget budget, SplittableRandom random) {
    this.unknowns = equation.unknowns();
    this.random = random;
    this.budget = budget;
    List<Condition> conditions = equation.left();
    Atom unmet = equation.unmet();
    if (conditions.stream().noneMatch(condition -> implies(condition, unmet))) {
      conditions.add(unmet);
    }
    this.registers = equation.initial();
    for (List<Condition> group : independent(conditions)) {
      IntList own =
          IntArrayList.toList(group.stream().flatMapToInt(this::unknownsOf).distinct().sorted());
      Factor factor =
          new Factor(equation.query(group, own), workers, budget, equation.elements(), registers);
      factors.add(factor);
      own.forEach(unknown -> owners.put(unknown, factor));
    }
  }

  /** The solutions for the first round, as rows of the unknowns. */
  List<Chunk> first() {
    factors.forEach(Factor::fill);
    return pick();
  }

  /** The solutions for the round after one that added or removed these rows. */
  List<Chunk> after(List<Chunk> change) {
    factors.forEach(factor -> factor.update(change));
    return pick();
  }

  private List<Chunk> pick() {
    ShardedTable picked = new ShardedTable(unknowns.size());
    if (factors.stream().allMatch(Factor::hasSolution)) {
      extend(0, picked, new int[1]);
    }
    return picked.rows();
  }

  /** Extends a k-tuple that is known to start some solution. */
  private void extend(int k, ShardedTable picked, int[] count) {
    if (k == unknowns.size()) {
      picked.add(registers);
      budget.require(Limit.TUPLES, ++count[0]);
      budget.check();
      return;
    }
    Factor factor = Objects.requireNonNull(owners.get(k));
    Runnable rest = () -> extend(k + 1, picked, count);
    if (unknowns.get(k).chosen()) {
      factor.withOneValue(k, random, rest);
    } else {
      factor.withEachValue(k, rest);
    }
  }

  /** Whether a condition makes it needless to ask that the right side does not hold yet. */
  private static boolean implies(Condition condition, Atom unmet) {
    if (!(condition instanceof Atom atom)
        || atom.table() != unmet.table()
        || atom.negated() != unmet.negated()) {
      return false;
    }
    IntList general = (unmet.negated() ? atom : unmet).registers();
    IntList special = (unmet.negated() ? unmet : atom).registers();
    return IntStream.range(0, general.size())
        .allMatch(
            i -> general.getInt(i) == Condition.ANY || general.getInt(i) == special.getInt(i));
  }

  /** The conditions, in groups that share no unknown. */
  private Collection<List<Condition>> independent(List<Condition> conditions) {
    int count = conditions.size();
    Digraph sharing = new Digraph(count + unknowns.size());
    for (int i = 0; i < count; i++) {
      for (int unknown : unknownsOf(conditions.get(i)).toArray()) {
        sharing.addEdge(i, count + unknown);
        sharing.addEdge(count + unknown, i);
      }
    }
    int[] components = sharing.components();
    Map<Integer, List<Condition>> groups = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      groups.computeIfAbsent(components[i], key -> new ArrayList<>()).add(conditions.get(i));
    }
    return groups.values();
  }

  private IntStream unknownsOf(Condition condition) {
    return condition.registers().intStream().filter(r -> r >= 0 && r < unknowns.size());
  }
}
