package org.ruleproof.core.associons.run;

import static org.ruleproof.core.associons.run.BestTable.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Aggregation;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * The rounds of {@code count} and {@code sum}. Whenever what it reads has changed, a round works
 * the totals out again, and they replace those that it made before.
 */
final class TotalRounds extends AggregateRounds {
  private final Join join;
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
    this.join = join(leftSide(IntArrayList.toList(IntStream.range(0, unknowns))));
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
    Groups found = gather(join::solve);
    BitSet met = new BitSet();
    BitSet changed = new BitSet();
    for (int i = 0; i < found.values.size(); i++) {
      int group = group(found.keys.cells(), i * keyWidth);
      int total = elements.intern(found.values.get(i));
      int old = held.getInt(group);
      met.set(group);
      // A tuple that was there already is not its own to replace.
      boolean added = add(groups.cells(), group * keyWidth, total, found.witnesses(i));
      held.set(group, added || total == old ? total : NONE);
      boolean retired = total != old && retire(groups.cells(), group * keyWidth, old, total);
      changed.set(group, added || retired);
    }
    for (int group = met.nextClearBit(0);
        group < held.size();
        group = met.nextClearBit(group + 1)) {
      changed.set(group, retire(groups.cells(), group * keyWidth, held.set(group, NONE), NONE));
    }
    removeRetired();
    boolean again = ended(changed.cardinality()) && reads(target);
    context.budget().require(Limit.REVISIONS, changed.stream().map(this::revised).max().orElse(0));
    if (!again) {
      takeDelta();
    }
    return again;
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
