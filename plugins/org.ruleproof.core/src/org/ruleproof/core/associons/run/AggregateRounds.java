package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.ruleproof.core.associons.Element.Aggregated;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.associons.store.Sink;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/**
 * The rounds of a statement with an aggregate: each thread sums up its part, and one applies all.
 */
abstract class AggregateRounds extends Rounds {
  static final int NONE = -1;

  final Aggregated aggregate;
  final CompiledElement operand;
  final ElementTable elements;

  /** The column of the aggregate. The others are the key of a group. */
  final int column;

  /** The groups that it has met, and the element that it keeps in the store for each. */
  final PackedRows groups;

  final IntList held = new IntArrayList();

  private final IntList revisions = new IntArrayList();
  private final int[] keyRegisters;
  private final int[] row;
  private final List<int[]> replaced = new ArrayList<>();
  private ShardedTable doomed;

  AggregateRounds(CompiledStatement equation, RunContext context) {
    super(equation, context);
    this.aggregate = equation.statement().right().aggregate().orElseThrow();
    this.operand = equation.compile(aggregate.operand());
    this.elements = equation.elements();
    int position = equation.statement().right().elements().indexOf(aggregate);
    this.column = position - (equation.head().size() - target.width());
    IntList key = new IntArrayList(head.registers());
    key.removeInt(column);
    this.keyRegisters = key.toIntArray();
    this.groups = new PackedRows(keyRegisters.length);
    this.row = new int[target.width()];
    this.doomed = new ShardedTable(row.length);
    faults.watch(operand);
  }

  /** What a solution gives to its group, or {@link Value#ABSENT}. Any thread may ask. */
  abstract Value contribution(int[] registers, int[] key, Groups own);

  final Groups gather(Consumer<IntFunction<Sink>> solver) {
    Map<Integer, Groups> parts = new ConcurrentHashMap<>();
    IntFunction<Groups> partOf =
        thread ->
            parts.computeIfAbsent(
                thread, t -> new Groups(keyRegisters.length, aggregate.function()));
    solver.accept(thread -> collector(partOf.apply(thread)));
    Groups whole = partOf.apply(0);
    parts.remove(0);
    for (Groups part : parts.values()) {
      whole.mixed |= part.mixed;
      for (int i = 0; i < part.values.size(); i++) {
        whole.add(part.keys.cells(), i * keyRegisters.length, part.values.get(i));
      }
    }
    return whole;
  }

  private Sink collector(Groups own) {
    int[] key = new int[keyRegisters.length];
    boolean remember = context.history() != null;
    return registers -> {
      for (int i = 0; i < key.length; i++) {
        key[i] = registers[keyRegisters[i]];
      }
      Value value = contribution(registers, key, own);
      if (value != Value.ABSENT) {
        int group = own.add(key, 0, value);
        context.budget().require(Limit.TUPLES, group);
        if (remember) {
          own.witness(group, value, registers);
        }
      }
    };
  }

  /** The number of the group whose key starts at an offset of an array. */
  final int group(int[] key, int at) {
    int group = groups.intern(key, at);
    if (group == held.size()) {
      held.add(NONE);
      revisions.add(0);
    }
    return group;
  }

  final int groupOf(Groups found, int index) {
    return group(found.keys.cells(), index * keyRegisters.length);
  }

  /** Adds the tuple for one of the groups found, and tells whether it is new. */
  final boolean add(int group, int element, Groups found, int index) {
    if (!target.add(row(group, element))) {
      return false;
    }
    History history = context.history();
    if (history != null) {
      List<int[]> solutions = found.witnesses.get(index);
      solutions.get(0)[head.registers().getInt(column)] = element;
      history.changed(equation, changes.size() + 1, solutions);
    }
    context.store().resize(1);
    return true;
  }

  /** Marks a tuple for {@link #removeRetired}, and tells whether it is in the store. */
  final boolean retire(int group, int element, int successor) {
    if (element == NONE || !target.contains(row(group, element)) || !doomed.add(row)) {
      return false;
    }
    if (context.history() != null) {
      replaced.add(tuple(group, element));
      replaced.add(successor == NONE ? new int[0] : tuple(group, successor));
    }
    return true;
  }

  /** Counts one more value of a group, and gives the most that it has had. */
  final int revised(int group) {
    revisions.set(group, revisions.getInt(group) + 1);
    return revisions.getInt(group);
  }

  final void removeRetired() {
    List<Chunk> rows = doomed.rows();
    if (rows.isEmpty()) {
      return;
    }
    target.removeAll(rows);
    context.store().resize(-Chunk.count(rows));
    doomed = new ShardedTable(row.length);
    History history = context.history();
    for (int i = 0; history != null && i < replaced.size(); i += 2) {
      history.replaced(equation, changes.size() + 1, replaced.get(i), replaced.get(i + 1));
    }
    replaced.clear();
  }

  final int[] row(int group, int element) {
    for (int i = 0; i < keyRegisters.length; i++) {
      row[i < column ? i : i + 1] = groups.get(group, i);
    }
    row[column] = element;
    return row;
  }

  private int[] tuple(int group, int element) {
    IntList tuple = new IntArrayList(row(group, element));
    if (tuple.size() < equation.head().size()) {
      tuple.add(0, equation.initial()[equation.head().getInt(0)]);
    }
    return tuple.toIntArray();
  }
}
