package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Workers;

/** A query in one order, with the indexes that this order needs. */
final class Plan {
  /** How many rows of the driver have their first look-up fetched together. */
  private static final int AHEAD = 64;

  private final Query query;
  private final Cancellation cancellation;
  private final IntList initial;
  private final BitSet bound;
  private final List<UnaryOperator<JoinStep>> steps = new ArrayList<>();
  private final List<Index> indexes = new ArrayList<>();
  private final int[] driverRegisters;
  private final double work;

  Plan(Query query, JoinOrder order, Cancellation cancellation) {
    this.query = query;
    this.cancellation = cancellation;
    this.initial = new IntArrayList(query.initial());
    this.bound = JoinOrder.constants(query);
    this.work = order.work();
    Atom driver = order.driver();
    this.driverRegisters = driver == null ? new int[0] : receive(driver.registers());
    for (Condition condition : order.rest()) {
      if (condition instanceof Atom atom) {
        match(atom);
      } else if (condition instanceof Condition.Assignment assignment) {
        assign(assignment.output(), assignment.value());
      } else {
        test(((Condition.Test) condition).predicate());
      }
    }
  }

  /** The likely number of steps for each row of the driver. */
  double work() {
    return work;
  }

  /** Lets the indexes see the store as it now stands. */
  void refresh() {
    indexes.forEach(Index::catchUp);
  }

  void refresh(Workers workers) {
    indexes.forEach(index -> index.catchUp(workers));
  }

  /** One thread's copy of the loops, which takes rows of the driver. */
  Consumer<Chunk> instantiate(Sink sink) {
    JoinStep first = chain(sink);
    int[] registers = initial.toIntArray();
    return chunk -> {
      for (int from = chunk.from; from < chunk.to; from += AHEAD) {
        int to = Math.min(chunk.to, from + AHEAD);
        for (int row = from; row < to && first.isFar(); row++) {
          Registers.scatter(chunk.cells, row * chunk.width, driverRegisters, registers);
          first.fetch(registers);
        }
        for (int row = from; row < to; row++) {
          Registers.scatter(chunk.cells, row * chunk.width, driverRegisters, registers);
          first.run(registers);
        }
      }
      sink.flush();
    };
  }

  /** The loops of a plan without a driver, to be run on registers that the caller fills. */
  JoinStep chain(Sink sink) {
    JoinStep step = JoinStep.emit(sink);
    for (int i = steps.size() - 1; i >= 0; i--) {
      step = steps.get(i).apply(step);
    }
    return step;
  }

  private void test(Predicate<int[]> test) {
    steps.add(next -> JoinStep.test(test, next));
  }

  private void assign(int output, ToIntFunction<int[]> value) {
    if (bound.get(output)) {
      test(registers -> registers[output] == value.applyAsInt(registers));
    } else {
      bound.set(output);
      test(
          registers -> {
            registers[output] = value.applyAsInt(registers);
            return registers[output] >= 0;
          });
    }
  }

  private void match(Atom atom) {
    IntList free = columns(atom, register -> !bound.get(register));
    if (!free.isEmpty()) {
      IntList keys = columns(atom, bound::get);
      Index index = index(atom, keys, free);
      int[] keyRegisters = at(atom, keys).toIntArray();
      boolean oneWillDo = query.output().intStream().allMatch(bound::get);
      int position = steps.size();
      int[] outputs = receive(at(atom, free));
      steps.add(
          position,
          next -> JoinStep.scan(index, keyRegisters, outputs, oneWillDo, cancellation, next));
    }
    // The index of a shrinking table lists rows that are gone.
    if (free.isEmpty() || atom.table().mayShrink()) {
      probe(atom);
    }
  }

  private void probe(Atom atom) {
    ShardedTable table = atom.table();
    IntList keys = columns(atom, register -> true);
    // A growing table already holds rows of this round, which its indexes do not show.
    boolean direct =
        keys.size() == table.width() && (query.shrinking() || table != query.changing());
    Predicate<int[]> set = direct ? table::contains : index(atom, keys, IntList.of())::contains;
    int[] keyRegisters = at(atom, keys).toIntArray();
    steps.add(next -> JoinStep.probe(set, keyRegisters, atom.negated(), next));
  }

  /** Where to put some columns. One that must equal what is known goes aside, and is compared. */
  private int[] receive(IntList registers) {
    int[] targets = registers.toIntArray();
    for (int i = 0; i < targets.length; i++) {
      int register = targets[i];
      if (register != Condition.ANY && !bound.get(register)) {
        bound.set(register);
        continue;
      }
      targets[i] = initial.size();
      initial.add(Query.UNKNOWN);
      if (register != Condition.ANY) {
        int aside = targets[i];
        test(cells -> cells[register] == cells[aside]);
      }
    }
    return targets;
  }

  private Index index(Atom atom, IntList keys, IntList values) {
    Index index = atom.table().index(keys, values);
    indexes.add(index);
    return index;
  }

  private static IntList columns(Atom atom, IntPredicate test) {
    IntList registers = atom.registers();
    return IntArrayList.toList(
        IntStream.range(0, registers.size())
            .filter(i -> registers.getInt(i) != Condition.ANY && test.test(registers.getInt(i))));
  }

  private static IntList at(Atom atom, IntList columns) {
    return IntArrayList.toList(columns.intStream().map(atom.registers()::getInt));
  }
}
