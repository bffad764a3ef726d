package org.ruleproof.core.associons.run;

import static org.ruleproof.core.associons.run.BestTable.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Aggregation;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Inserter;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * The rounds of {@code count} and {@code sum}. A round works the totals out again for the groups
 * that have gained or lost a solution, and they replace those that it made before.
 */
final class TotalRounds extends AggregateRounds {
  private final Join join;

  /** The same for only some groups, which are given as the rows of {@link #keys}. */
  private final Join regroup;

  private final ShardedTable keys = new ShardedTable(keyWidth);

  /** The groups that have lost solutions by its last round, if another is to follow at once. */
  private @Nullable ShardedTable affected;

  private final int unknowns;

  /** The groups that it has met, the total that it has put in the store for each, and how often. */
  private final PackedRows groups = new PackedRows(keyWidth);

  private final IntList held = new IntArrayList();
  private final IntList revisions = new IntArrayList();

  /** Whether the join can find a solution twice. */
  private final boolean repeats;

  /** The solutions of this round, if it must tell them apart. */
  private @Nullable ShardedTable solutions;

  TotalRounds(CompiledStatement equation, RunContext context) {
    super(equation, context);
    this.unknowns = equation.unknowns().size();
    IntList all = IntArrayList.toList(IntStream.range(0, unknowns));
    this.join = join(leftSide(all));
    List<Condition> conditions = leftSide(all);
    conditions.add(new Condition.Atom(keys, IntList.of(keyRegisters), false));
    this.regroup = join(conditions);
    this.repeats = equation.statement().left().stream().anyMatch(this::repeats);
  }

  private boolean repeats(TuplePattern term) {
    return !term.negated()
        && (equation.atom(term).table().mayShrink()
            || term.elements().stream().anyMatch(Element.Wildcard.class::isInstance));
  }

  @Override
  boolean advance(Delta delta) {
    solutions = repeats ? new ShardedTable(unknowns) : null;
    // The solutions of a group cannot be looked up by a computed key.
    boolean anew =
        makesValues
            || delta.stale()
            || delta.added().keySet().stream().anyMatch(this::denies)
            || (affected == null && !delta.shrunk().isEmpty());
    BitSet open = new BitSet();
    Groups found;
    if (anew) {
      open.set(0, held.size());
      found = gather(join::solve);
    } else {
      List<Chunk> rows =
          groupsOf(delta.added(), affected != null ? affected : keys.emptyCopy()).rows();
      Chunk.forEach(rows, (cells, at) -> open.set(group(cells, at)));
      found = gather(sinks -> regroup.solveWith(Map.of(keys, rows), sinks));
    }
    BitSet changed = replace(found, open);
    ShardedTable losing = groupsOf(Map.of(target, retired()), keys.emptyCopy());
    removeRetired();
    boolean again = ended(changed.cardinality()) && reads(target);
    context.budget().require(Limit.REVISIONS, changed.stream().map(this::revised).max().orElse(0));
    affected = again ? losing : null;
    if (!again) {
      takeDelta();
    }
    return again;
  }

  /** Adds to a table the groups of the solutions in which some of these rows have a part. */
  private ShardedTable groupsOf(Map<ShardedTable, List<Chunk>> rows, ShardedTable table) {
    join.solveWith(rows, thread -> new Inserter(table, keyRegisters, count -> {}));
    return table;
  }

  /** Gives the groups that it changes. An open one that was not found has no solution left. */
  private BitSet replace(Groups found, BitSet open) {
    BitSet changed = new BitSet();
    for (int i = 0; i < found.values.size(); i++) {
      int group = group(found.keys.cells(), i * keyWidth);
      int total = elements.intern(found.values.get(i));
      int old = held.getInt(group);
      open.clear(group);
      // A tuple that was there already is not its own to replace.
      boolean added = add(groups.cells(), group * keyWidth, total, found.witnesses(i));
      held.set(group, added || total == old ? total : NONE);
      boolean retired = total != old && retire(groups.cells(), group * keyWidth, old, total);
      changed.set(group, added || retired);
    }
    open.stream()
        .filter(group -> retire(groups.cells(), group * keyWidth, held.set(group, NONE), NONE))
        .forEach(changed::set);
    return changed;
  }

  @Override
  Value contribution(int[] registers) {
    if (solutions != null && !solutions.addShared(registers)) {
      return Value.ABSENT;
    }
    Value value = operand.value(registers);
    return aggregate.function() == Aggregation.COUNT && value != Value.ABSENT ? Num.ONE : value;
  }

  private int group(int[] key, int at) {
    int group = groups.intern(key, at);
    if (group == held.size()) {
      held.add(NONE);
      revisions.add(0);
    }
    return group;
  }

  /** Counts one more total of a group, and tells how many it had before. */
  private int revised(int group) {
    return revisions.set(group, revisions.getInt(group) + 1);
  }
}
