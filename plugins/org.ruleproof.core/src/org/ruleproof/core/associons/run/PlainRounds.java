package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.associons.store.Inserter;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.associons.store.Sink;

/**
 * The rounds of a statement without an aggregate. It only adds or only removes, so while it runs, a
 * solution that has lapsed never returns.
 */
final class PlainRounds extends Rounds {
  private final Store store;
  private final int[] output;
  private final Join join;
  private final boolean chooses;
  private final boolean pivoted;
  private final ShardedTable picked;
  private final Map<Integer, Sink> inserters = new ConcurrentHashMap<>();

  PlainRounds(CompiledStatement equation, RunContext context) {
    super(equation, context);
    Statement statement = equation.statement();
    this.store = context.store();
    this.output = head.registers().toIntArray();
    this.chooses = statement.chooses();
    int position = store.shardPosition(store.shape(statement.right()));
    this.pivoted =
        context.history() == null
            && !target.mayShrink()
            && Pivot.of(statement, store).equals(OptionalInt.of(position));
    this.picked = new ShardedTable(equation.unknowns().size());
    List<Condition> conditions =
        chooses && context.history() == null ? new ArrayList<>() : leftSide(IntList.of());
    if (chooses) {
      conditions.add(
          new Atom(picked, IntArrayList.toList(IntStream.range(0, picked.width())), false));
    }
    if (equation.deletes()) {
      conditions.add(head);
    }
    this.join = join(conditions);
  }

  @Override
  boolean advance(Delta delta) {
    boolean anew = delta.stale() || delta.shrunk().contains(target);
    if (chooses || equation.deletes()) {
      // Their joins pass over values for which the right side holds already.
      faults.search();
    }
    if (chooses) {
      choose();
    } else if (equation.deletes()) {
      List<Chunk> gone = remove(anew ? join::solve : sinks -> join.solveWith(delta.added(), sinks));
      while (!gone.isEmpty() && join.isRecursive()) {
        List<Chunk> last = gone;
        gone = remove(sinks -> join.solveAfter(last, sinks));
      }
    } else if (pivoted && (anew || delta.added().keySet().equals(Set.of(target)))) {
      runShardByShard(anew ? target.rows() : delta.added().getOrDefault(target, List.of()));
    } else {
      return add(anew ? join::solve : sinks -> join.solveWith(delta.added(), sinks));
    }
    takeDelta();
    return false;
  }

  private void runShardByShard(List<Chunk> rows) {
    int before = changes.size();
    Map<Integer, LongArrayList> tallies = new ConcurrentHashMap<>();
    join.saturate(
        rows,
        this::inserter,
        (thread, round, count) -> {
          tally(tallies.computeIfAbsent(thread, key -> new LongArrayList()), round, count);
          reached(before + round, thread == 0);
        });
    for (LongList tally : tallies.values()) {
      IntStream.range(0, tally.size())
          .forEach(i -> tally(changes, before + i + 1, tally.getLong(i)));
    }
  }

  private static void tally(LongList counts, int round, long count) {
    counts.size(Math.max(counts.size(), round));
    counts.set(round - 1, counts.getLong(round - 1) + count);
  }

  private void choose() {
    Narrowing narrowing =
        new Narrowing(equation, context.workers(), context.budget(), context.random());
    List<Chunk> solutions = narrowing.first();
    while (!solutions.isEmpty()) {
      // What it adds may end the very solutions for which an expression failed.
      faults.confirm();
      Map<ShardedTable, List<Chunk>> rows = Map.of(picked, solutions);
      if (equation.deletes()) {
        solutions = narrowing.after(remove(sinks -> join.solveWith(rows, sinks)));
      } else {
        add(sinks -> join.solveWith(rows, sinks));
        solutions = narrowing.after(takeDelta().added().getOrDefault(target, List.of()));
      }
    }
  }

  /** Does one round, and tells whether it added anything. */
  private boolean add(Consumer<IntFunction<Sink>> solver) {
    long before = store.size();
    History history = context.history();
    solver.accept(thread -> history != null ? recorder(history, target) : inserter(thread));
    return ended(store.size() - before);
  }

  private Sink inserter(int thread) {
    return inserters.computeIfAbsent(thread, key -> new Inserter(target, output, store::resize));
  }

  /** Does one round, and returns the rows that it removed. */
  private List<Chunk> remove(Consumer<IntFunction<Sink>> solver) {
    ShardedTable doomed = new ShardedTable(target.width());
    History history = context.history();
    solver.accept(
        thread ->
            history != null
                ? recorder(history, doomed)
                : new Inserter(doomed, output, count -> {}));
    List<Chunk> removed = doomed.rows();
    confirm();
    if (!removed.isEmpty()) {
      target.removeAll(removed);
      store.resize(-Chunk.count(removed));
      ended(Chunk.count(removed));
    }
    return removed;
  }

  private Sink recorder(History log, ShardedTable table) {
    int[] row = new int[table.width()];
    return registers -> {
      Arrays.setAll(row, column -> registers[output[column]]);
      if (table.add(row)) {
        log.changed(equation, changes.size() + 1, List.of(registers));
        store.resize(equation.deletes() ? 0 : 1);
      }
    };
  }
}
