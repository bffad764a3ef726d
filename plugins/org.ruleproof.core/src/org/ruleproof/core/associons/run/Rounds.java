package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.associons.store.Inserter;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.associons.store.Sink;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Workers;

/**
 * Runs one statement to its end. A statement only adds or only removes, so a solution that has
 * lapsed never returns, and each round need look only at what the round before it changed.
 */
final class Rounds {
  private final CompiledStatement equation;
  private final Store store;
  private final Workers workers;
  private final RunSettings settings;
  private final @Nullable History history;
  private final ShardedTable target;
  private final ShardedTable.Bookmark bookmark;
  private final MixedComparisons mixed;
  private final IntList head;
  private final Atom headAtom;
  private final List<IntList> premises = new ArrayList<>();
  private final Map<Integer, Sink> inserters = new ConcurrentHashMap<>();
  private final LongList changes = new LongArrayList();

  Rounds(
      Statement statement,
      Store store,
      Workers workers,
      RunSettings settings,
      @Nullable History history) {
    this.equation = new CompiledStatement(statement, store);
    this.store = store;
    this.workers = workers;
    this.settings = settings;
    this.history = history;
    this.target = equation.target();
    this.bookmark = target.new Bookmark();
    this.mixed = new MixedComparisons(equation, store, workers);
    this.head = equation.spelledOut(statement.right());
    this.headAtom = equation.atom(statement.right(), head, false);
  }

  /** Runs it, and tells how many tuples each round added or removed. */
  List<Long> run(SplittableRandom random) {
    bookmark.advance();
    if (equation.unknowns().stream().anyMatch(Element.Unknown::chosen)) {
      runChoosing(random);
    } else if (history == null && isPivoted()) {
      runShardByShard();
    } else {
      Join join = join(history == null ? withoutLoners(equation.left()) : witnessed());
      List<Chunk> change = apply(join::solve);
      while (!change.isEmpty() && join.isRecursive()) {
        List<Chunk> last = change;
        change = apply(sinks -> join.solveAfter(last, sinks));
      }
    }
    mixed.confirm();
    if (equation.deletes() && !changes.isEmpty()) {
      target.dropIndexes();
    }
    return changes;
  }

  /** What its run has shown to be amiss. */
  List<Finding> findings() {
    return mixed.findings();
  }

  private boolean isPivoted() {
    Statement statement = equation.statement();
    return Pivot.of(statement, store)
        .equals(OptionalInt.of(store.shardPosition(store.shape(statement.right()))));
  }

  private void runShardByShard() {
    Map<Integer, LongArrayList> tallies = new ConcurrentHashMap<>();
    join(withoutLoners(equation.left()))
        .saturate(
            this::inserter,
            (thread, round, count) -> {
              tally(tallies.computeIfAbsent(thread, key -> new LongArrayList()), round, count);
              if (thread == 0) {
                settings.progress().afterRound(equation.statement(), round, store.size());
              }
            });
    for (LongList tally : tallies.values()) {
      IntStream.range(0, tally.size()).forEach(i -> tally(changes, i + 1, tally.getLong(i)));
    }
  }

  private static void tally(LongList counts, int round, long count) {
    counts.size(Math.max(counts.size(), round));
    counts.set(round - 1, counts.getLong(round - 1) + count);
  }

  private void runChoosing(SplittableRandom random) {
    Narrowing narrowing = new Narrowing(equation, workers, settings.budget(), random);
    int count = equation.unknowns().size();
    Atom picked =
        new Atom(new ShardedTable(count), IntArrayList.toList(IntStream.range(0, count)), false);
    List<Condition> conditions = history == null ? new ArrayList<>() : witnessed();
    conditions.add(picked);
    Join join = join(conditions);
    List<Chunk> solutions = narrowing.first();
    while (!solutions.isEmpty()) {
      List<Chunk> rows = solutions;
      solutions = narrowing.after(apply(sinks -> join.solve(List.of(picked), rows, sinks)));
    }
  }

  private Join join(List<Condition> conditions) {
    if (equation.deletes()) {
      conditions.add(headAtom);
    }
    return new Join(equation.query(conditions, headAtom.registers()), workers);
  }

  /** The left side with a register for every element of its positive terms, to be remembered. */
  private List<Condition> witnessed() {
    List<Condition> conditions = equation.tests();
    for (TuplePattern term : equation.statement().left()) {
      IntList registers = term.negated() ? equation.registers(term) : equation.spelledOut(term);
      premises.add(registers);
      conditions.add(equation.atom(term, registers, term.negated()));
    }
    return conditions;
  }

  /** An unknown that occurs only once is as good as a question mark, which costs less. */
  private List<Condition> withoutLoners(List<Condition> conditions) {
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    head.forEach(register -> uses.addTo(register, 1));
    conditions.forEach(condition -> condition.registers().forEach(r -> uses.addTo(r, 1)));
    int unknowns = equation.unknowns().size();
    for (Condition condition : conditions) {
      if (condition instanceof Atom atom) {
        atom.registers().replaceAll(r -> r < unknowns && uses.get(r) == 1 ? Condition.ANY : r);
      }
    }
    return conditions;
  }

  /** Does one round, and returns the rows that it added or removed. */
  private List<Chunk> apply(Consumer<IntFunction<Sink>> solver) {
    List<Chunk> change = equation.deletes() ? remove(solver) : add(solver);
    if (!change.isEmpty()) {
      changes.add(Chunk.count(change));
      settings.progress().afterRound(equation.statement(), changes.size(), store.size());
    }
    return change;
  }

  private List<Chunk> add(Consumer<IntFunction<Sink>> solver) {
    solver.accept(thread -> history != null ? recorder(history, target) : inserter(thread));
    return bookmark.advance();
  }

  private Sink inserter(int thread) {
    return inserters.computeIfAbsent(
        thread, key -> new Inserter(target, headAtom.registers().toIntArray(), store::resize));
  }

  private List<Chunk> remove(Consumer<IntFunction<Sink>> solver) {
    ShardedTable doomed = new ShardedTable(target.width());
    int[] output = headAtom.registers().toIntArray();
    solver.accept(
        thread ->
            history != null
                ? recorder(history, doomed)
                : new Inserter(doomed, output, count -> {}));
    List<Chunk> removed = doomed.rows();
    mixed.confirm();
    target.removeAll(removed);
    store.resize(-Chunk.count(removed));
    return removed;
  }

  private Sink recorder(History log, ShardedTable table) {
    int[] row = new int[table.width()];
    return registers -> {
      Arrays.setAll(row, column -> registers[headAtom.registers().getInt(column)]);
      if (table.add(row)) {
        store.resize(equation.deletes() ? 0 : 1);
        log.changed(equation.statement(), changes.size() + 1, head, premises, registers);
      }
    };
  }
}
