package org.ruleproof.core.associons.run;

import static org.ruleproof.core.associons.run.BestTable.NONE;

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
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/**
 * The rounds of a statement with an aggregate: each thread sums up its part, and one applies all.
 */
abstract class AggregateRounds extends Rounds {
  private static final int BATCH = 128;

  final Aggregated aggregate;
  final CompiledElement operand;
  final ElementTable elements;

  /** The column of the aggregate. The others are the key of a group. */
  final int column;

  final int keyWidth;

  final int[] keyRegisters;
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
    this.keyWidth = key.size();
    this.row = new int[target.width()];
    this.doomed = new ShardedTable(row.length);
    faults.watch(operand);
  }

  /** What a solution gives to its group, or {@link Value#ABSENT}. Any thread may ask. */
  abstract Value contribution(int[] registers);

  /** Replaces by {@link Value#ABSENT} those of a batch of contributions that can change nothing. */
  void thinOut(int[] keys, Value[] values, int count, Groups own) {}

  final Groups gather(Consumer<IntFunction<Sink>> solver) {
    Map<Integer, Groups> parts = new ConcurrentHashMap<>();
    IntFunction<Groups> partOf =
        thread -> parts.computeIfAbsent(thread, t -> new Groups(keyWidth, aggregate.function()));
    solver.accept(thread -> collector(partOf.apply(thread)));
    Groups whole = partOf.apply(0);
    parts.remove(0);
    for (Groups part : parts.values()) {
      whole.mixed |= part.mixed;
      for (int i = 0; i < part.values.size(); i++) {
        whole.add(part.keys.cells(), i * keyWidth, part.values.get(i));
      }
    }
    return whole;
  }

  /** It works in batches, so that the processor can fetch the entries of many groups at once. */
  private Sink collector(Groups own) {
    boolean remember = context.history() != null;
    Value[] values = new Value[remember ? 1 : BATCH];
    int[] keys = new int[values.length * keyWidth];
    return new Sink() {
      private int count;
      private int[] last = {};

      @Override
      public void accept(int[] registers) {
        for (int i = 0; i < keyWidth; i++) {
          keys[count * keyWidth + i] = registers[keyRegisters[i]];
        }
        values[count++] = contribution(registers);
        if (count == values.length) {
          last = registers;
          flush();
        }
      }

      @Override
      public void flush() {
        thinOut(keys, values, count, own);
        for (int i = 0; i < count; i++) {
          if (values[i] != Value.ABSENT) {
            int group = own.add(keys, i * keyWidth, values[i]);
            if (remember) {
              own.witness(group, values[i], last);
            }
          }
        }
        count = 0;
        context.budget().require(Limit.TUPLES, own.values.size());
      }
    };
  }

  /**
   * Adds the tuple of the group whose key starts at an offset, and tells whether it is new.
   *
   * @param solutions those that it rests on, if derivations are kept
   */
  final boolean add(int[] key, int at, int element, List<int[]> solutions) {
    if (!target.add(row(key, at, element))) {
      return false;
    }
    History history = context.history();
    if (history != null) {
      solutions.get(0)[head.registers().getInt(column)] = element;
      history.changed(equation, changes.size() + 1, solutions);
    }
    context.store().resize(1);
    return true;
  }

  /** Marks a tuple for {@link #removeRetired}, and tells whether it is in the store. */
  final boolean retire(int[] key, int at, int element, int successor) {
    if (element == NONE || !target.contains(row(key, at, element)) || !doomed.add(row)) {
      return false;
    }
    if (context.history() != null) {
      replaced.add(tuple(row));
      replaced.add(successor == NONE ? new int[0] : tuple(row(key, at, successor)));
    }
    return true;
  }

  final List<Chunk> retired() {
    return doomed.rows();
  }

  final void removeRetired() {
    List<Chunk> rows = retired();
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

  /** The row of a group with an element, in an array that the next call reuses. */
  final int[] row(int[] key, int at, int element) {
    for (int i = 0; i < keyWidth; i++) {
      row[i < column ? i : i + 1] = key[at + i];
    }
    row[column] = element;
    return row;
  }

  private int[] tuple(int[] cells) {
    IntList tuple = new IntArrayList(cells);
    if (tuple.size() < equation.head().size()) {
      tuple.add(0, equation.initial()[equation.head().getInt(0)]);
    }
    return tuple.toIntArray();
  }
}
