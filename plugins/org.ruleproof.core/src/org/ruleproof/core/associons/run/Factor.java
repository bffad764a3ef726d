package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Inserter;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.Query;
import org.ruleproof.core.associons.store.Recheck;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.associons.store.Sink;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.Workers;

/**
 * The solutions of some conditions, kept from round to round in a tree with a level for each
 * unknown. One that has lapsed stays until it is next met, and is then cut out.
 */
final class Factor {
  private static final int ROOT = 0;

  private final int[] unknowns;
  private final Join join;
  private final Recheck recheck;
  private final Budget budget;
  private final ElementTable elements;
  private final int[] registers;

  /** A node is its parent and its value. */
  private final PackedRows nodes = new PackedRows(2);

  private final List<@Nullable IntList> children = new ArrayList<>();
  private final BitSet attached = new BitSet();

  /** For each level, the node whose children are being tried. */
  private final int[] path;

  Factor(Query query, Workers workers, Budget budget, ElementTable elements, int[] registers) {
    this.elements = elements;
    this.unknowns = query.output().toIntArray();
    this.join = new Join(query, workers);
    this.recheck = new Recheck(query);
    this.budget = budget;
    this.registers = registers;
    this.path = new int[unknowns.length + 1];
    nodes.intern(new int[] {-1, -1}, 0);
    children.add(null);
  }

  void fill() {
    collect(join::solve);
    recheck.refresh();
  }

  void update(List<Chunk> change) {
    if (join.isRecursive()) {
      collect(sinks -> join.solveAfter(change, sinks));
    }
    recheck.refresh();
  }

  boolean hasSolution() {
    return attached.get(ROOT) && isAlive(ROOT, 0);
  }

  /** Gives an unknown one permissible value, given those of the unknowns before it. */
  void withOneValue(int unknown, SplittableRandom random, Runnable rest) {
    int level = Arrays.binarySearch(unknowns, unknown);
    IntList options = childrenOf(path[level]);
    int index = random.nextInt(options.size());
    while (!tryChild(options, index, level)) {
      index = random.nextInt(options.size());
    }
    path[level + 1] = options.getInt(index);
    rest.run();
  }

  /** Gives an unknown each permissible value in turn. */
  void withEachValue(int unknown, Runnable rest) {
    int level = Arrays.binarySearch(unknowns, unknown);
    IntList options = childrenOf(path[level]);
    for (int index = options.size() - 1; index >= 0; index--) {
      if (tryChild(options, index, level)) {
        path[level + 1] = options.getInt(index);
        rest.run();
      }
    }
  }

  private boolean isAlive(int node, int level) {
    if (level == unknowns.length) {
      return recheck.holds(registers);
    }
    IntList options = childrenOf(node);
    while (!options.isEmpty()) {
      if (tryChild(options, options.size() - 1, level)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts a child's value in its register. If no solution goes through it, the last takes its place.
   */
  private boolean tryChild(IntList options, int index, int level) {
    int child = options.getInt(index);
    registers[unknowns[level]] = nodes.get(child, 1);
    if (isAlive(child, level + 1)) {
      return true;
    }
    options.set(index, options.getInt(options.size() - 1));
    options.removeInt(options.size() - 1);
    attached.clear(child);
    return false;
  }

  private void collect(Consumer<IntFunction<Sink>> solver) {
    ShardedTable found = new ShardedTable(unknowns.length);
    AtomicLong held = new AtomicLong(nodes.size());
    IntConsumer onGrowth = count -> budget.require(Limit.TUPLES, held.addAndGet(count));
    solver.accept(thread -> new Inserter(found, unknowns, onGrowth));
    List<Chunk> rows = found.rows();
    int count = Math.toIntExact(Chunk.count(rows));
    if (count > 0) {
      attached.set(ROOT);
      // Sorted, so that the choices do not depend on which thread found what.
      int[][] columns = Chunk.sortedColumns(rows, unknowns.length);
      int[] order = IntStream.range(0, count).toArray();
      if (elements.hasComputed()) {
        IntArrays.quickSort(order, (a, b) -> compare(columns, a, b));
      }
      Arrays.stream(order).forEach(row -> attach(columns, row));
    }
  }

  private int compare(int[][] columns, int a, int b) {
    for (int[] column : columns) {
      if (column[a] != column[b]) {
        return elements.compareAlikeInEachRun(column[a], column[b]);
      }
    }
    return 0;
  }

  private void attach(int[][] columns, int row) {
    int[] key = {ROOT, 0};
    for (int[] column : columns) {
      key[1] = column[row];
      int node = nodes.intern(key, 0);
      if (node == children.size()) {
        children.add(null);
      }
      if (!attached.get(node)) {
        attached.set(node);
        childrenOf(key[0]).add(node);
      }
      key[0] = node;
    }
  }

  private IntList childrenOf(int node) {
    IntList list = children.get(node);
    if (list == null) {
      list = new IntArrayList(2);
      children.set(node, list);
    }
    return list;
  }
}
