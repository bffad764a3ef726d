package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.associons.store.TableChanges;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Limit;

/**
 * Runs one statement to its end, and in a {@code repeat} does so again. A round looks only at what
 * has changed since the one before it (semi-naive evaluation), whichever statement changed it.
 */
abstract class Rounds {
  /**
   * What has happened to the statement's tables.
   *
   * @param stale whether added rows are not all that can bring solutions: it has not run yet, or a
   *     {@code non} may have come true
   */
  record Delta(Map<ShardedTable, List<Chunk>> added, Set<ShardedTable> shrunk, boolean stale) {}

  /** About what it takes to evaluate a small expression. */
  private static final int STEPS_FOR_A_ROW = 5;

  final CompiledStatement equation;
  final RunContext context;
  final ShardedTable target;
  final Atom head;
  final ExpressionFaults faults;

  /** Whether an element of its right side, other than an aggregate, is computed. */
  final boolean makesValues;

  final LongList changes = new LongArrayList();

  private final MixedComparisons mixed;
  private final Map<ShardedTable, TableChanges> followed = new HashMap<>();
  private final Set<ShardedTable> read = new HashSet<>();
  private final Set<ShardedTable> denied = new HashSet<>();
  private final boolean computes;
  private final AtomicLong steps = new AtomicLong();
  private boolean started;

  Rounds(CompiledStatement equation, RunContext context) {
    this.equation = equation;
    this.context = context;
    this.target = equation.target();
    this.head = equation.headAtom();
    this.faults = new ExpressionFaults(equation, context.workers());
    this.mixed = new MixedComparisons(equation, context.workers());
    this.computes = equation.statement().computes();
    this.makesValues = equation.statement().makesValues();
    followed.put(target, target.follow());
    for (TuplePattern term : equation.statement().left()) {
      ShardedTable table = equation.atom(term).table();
      followed.computeIfAbsent(table, ShardedTable::follow);
      (term.negated() ? denied : read).add(table);
    }
  }

  /** Does one round or more, and tells whether they may have left more to do. */
  abstract boolean advance(Delta delta);

  /** Runs it, and tells whether that changed the store. */
  final boolean run() {
    int before = changes.size();
    for (boolean more = true; more; ) {
      context.workers().check();
      Delta delta = takeDelta();
      more =
          (delta.stale() || !delta.added().isEmpty() || !delta.shrunk().isEmpty())
              && advance(delta);
    }
    confirm();
    return changes.size() > before;
  }

  /** How many tuples each round added, removed or replaced. */
  final List<Long> changes() {
    return changes;
  }

  /** What its run has shown to be amiss. */
  List<Finding> findings() {
    return mixed.findings();
  }

  final Delta takeDelta() {
    Map<ShardedTable, List<Chunk>> added = new HashMap<>();
    Set<ShardedTable> shrunk = new HashSet<>();
    followed.forEach(
        (table, since) -> {
          List<Chunk> rows = since.takeAdded();
          if (!rows.isEmpty()) {
            added.put(table, rows);
          }
          if (since.takeShrunk()) {
            shrunk.add(table);
          }
        });
    boolean stale = !started || shrunk.stream().anyMatch(denied::contains);
    started = true;
    return new Delta(added, shrunk, stale);
  }

  final boolean reads(ShardedTable table) {
    return read.contains(table) || denied.contains(table);
  }

  final boolean denies(ShardedTable table) {
    return denied.contains(table);
  }

  /** Is due before it deletes tuples, and at its end. */
  final void confirm() {
    faults.confirm();
    mixed.confirm();
  }

  /** Notes the end of a round, and tells whether it changed anything. */
  final boolean ended(long count) {
    if (count > 0) {
      changes.add(count);
      reached(changes.size(), true);
    }
    return count > 0;
  }

  final void reached(int round, boolean reported) {
    if (computes) {
      context.budget().require(Limit.ROUNDS, round);
    }
    if (reported) {
      context.settings().progress().afterRound(equation.statement(), round, context.store().size());
    }
  }

  final Join join(List<Condition> conditions) {
    IntList output = new IntArrayList(head.registers());
    output.addAll(faults.inputs());
    return new Join(equation.query(conditions, output), context.workers(), this::tried);
  }

  /** Joining new values to each other takes ever longer, long before they fill the store. */
  private void tried(int rows) {
    if (makesValues && (!changes.isEmpty() || reads(target))) {
      context.budget().require(Limit.STEPS, steps.addAndGet((long) STEPS_FOR_A_ROW * rows));
    }
  }

  /**
   * The left side, for a right side that needs these registers too. An unknown that occurs only
   * once is as good as a question mark, which costs less.
   */
  final List<Condition> leftSide(IntList needed) {
    if (context.history() != null) {
      return equation.witnessed();
    }
    List<Condition> conditions = equation.left();
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    equation.head().forEach(register -> uses.addTo(register, 1));
    needed.forEach(register -> uses.addTo(register, 1));
    conditions.forEach(condition -> condition.registers().forEach(r -> uses.addTo(r, 1)));
    int unknowns = equation.unknowns().size();
    for (Condition condition : conditions) {
      if (condition instanceof Atom atom) {
        atom.registers().replaceAll(r -> r < unknowns && uses.get(r) == 1 ? Condition.ANY : r);
      }
    }
    return conditions;
  }
}
