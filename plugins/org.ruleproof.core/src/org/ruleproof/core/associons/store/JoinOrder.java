package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.store.Condition.Atom;

/**
 * An order for the conditions of a query: each test as early as it can be, and otherwise the atom
 * that is likely to have the fewest matches.
 *
 * @param driver the atom whose rows are the outermost loop, if there is one
 * @param work the likely number of steps for each of those rows
 * @param indexed the number of rows that must be indexed first
 */
record JoinOrder(@Nullable Atom driver, List<Condition> rest, double work, double indexed) {
  /** Putting a row in an index costs about as much as this many steps. */
  private static final int INDEXING = 3;

  /** How much slower a join is when the rows of one shard give output for many. */
  private static final int SCATTERING = 3;

  /** The cheapest order for solving a query from nothing. */
  static JoinOrder best(Query query) {
    Map<ShardedTable, Long> sizes = sizes(query);
    return query
        .atoms()
        .filter(atom -> !atom.negated())
        .map(atom -> from(atom, query, sizes))
        .min(Comparator.comparingDouble(order -> order.cost(query)))
        .orElseGet(() -> from(null, query, sizes));
  }

  static JoinOrder from(@Nullable Atom driver, Query query) {
    return from(driver, query, sizes(query));
  }

  /** The registers that hold constants. */
  static BitSet constants(Query query) {
    BitSet bound = new BitSet();
    for (int register = 0; register < query.initial().size(); register++) {
      bound.set(register, query.initial().getInt(register) != Query.UNKNOWN);
    }
    return bound;
  }

  private double cost(Query query) {
    if (driver == null) {
      return work;
    }
    boolean scatters =
        shardRegister(driver.table(), driver.registers())
            != shardRegister(query.changing(), query.output());
    return driver.table().size() * work * (scatters ? SCATTERING : 1) + INDEXING * indexed;
  }

  private static int shardRegister(ShardedTable table, IntList registers) {
    return table.shardColumn() < registers.size()
        ? registers.getInt(table.shardColumn())
        : Condition.ANY;
  }

  private static JoinOrder from(@Nullable Atom driver, Query query, Map<ShardedTable, Long> sizes) {
    BitSet bound = constants(query);
    List<Condition> open = new ArrayList<>(query.conditions());
    if (driver != null) {
      bind(driver, bound);
      // A removed row suggests a solution, but another row may still match the same `non` term.
      if (!driver.negated()) {
        open.remove(driver);
      }
    }
    List<Condition> order = new ArrayList<>();
    double solutions = 1;
    double work = 1;
    double indexed = 0;
    while (!open.isEmpty()) {
      Condition next =
          Collections.min(open, Comparator.comparingDouble(c -> rank(c, open, bound, sizes)));
      solutions *= next instanceof Atom ? Math.max(1, fanOut(next, bound, sizes)) : 1;
      work += solutions;
      indexed += next instanceof Atom atom ? sizes.getOrDefault(atom.table(), 0L) : 0;
      open.remove(next);
      order.add(next);
      bind(next, bound);
    }
    return new JoinOrder(driver, order, work, indexed);
  }

  /** An assignment comes as soon as it can if another condition needs it, and otherwise last. */
  private static double rank(
      Condition condition, List<Condition> open, BitSet bound, Map<ShardedTable, Long> sizes) {
    if (!(condition instanceof Condition.Assignment assignment)) {
      return fanOut(condition, bound, sizes);
    }
    if (!assignment.inputs().intStream().allMatch(bound::get)) {
      return Double.POSITIVE_INFINITY;
    }
    int output = assignment.output();
    boolean needed =
        bound.get(output)
            || open.stream().filter(each -> each.registers().contains(output)).count() > 1;
    return needed ? 0.75 : Double.MAX_VALUE;
  }

  /** Supposes that each column of a table tells as much as any other. */
  private static double fanOut(Condition condition, BitSet bound, Map<ShardedTable, Long> sizes) {
    long free = condition.registers().intStream().filter(r -> r >= 0 && !bound.get(r)).count();
    if (free == 0) {
      return condition instanceof Atom ? 0.5 : 0;
    }
    if (!(condition instanceof Atom atom) || atom.negated()) {
      return Double.POSITIVE_INFINITY;
    }
    // A table that is small now may be about to grow, so size never excuses a cross product.
    double size = Math.max(1000, sizes.getOrDefault(atom.table(), 0L));
    return Math.pow(size, (double) free / atom.table().width());
  }

  private static void bind(Condition condition, BitSet bound) {
    condition.registers().intStream().filter(register -> register >= 0).forEach(bound::set);
  }

  private static Map<ShardedTable, Long> sizes(Query query) {
    return query
        .atoms()
        .map(Atom::table)
        .distinct()
        .collect(Collectors.toMap(t -> t, ShardedTable::size));
  }
}
