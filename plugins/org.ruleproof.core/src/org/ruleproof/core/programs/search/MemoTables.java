package org.ruleproof.core.programs.search;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/** What a search remembers, kept within the limit on calls. */
final class MemoTables {
  private static final long HEAVY = 64;
  private static final long MOST_WEIGHT = 8 << 20;

  /** Where there is no choice, a loop is noticed as long as some of its calls are remembered. */
  private static final int CHECKPOINT = 256;

  private final Budget budget;
  private final ObjectOpenHashSet<Call> tables = new ObjectOpenHashSet<>();
  private final Deque<MemoTable> heavy = new ArrayDeque<>();
  private long weight;
  private long remembered;
  private long reused;

  MemoTables(Budget budget) {
    this.budget = budget;
  }

  MemoTable of(Routine routine, Value[] inputs, int depth) {
    MemoTable fresh = new MemoTable(routine, inputs, depth);
    MemoTable table = (MemoTable) tables.addOrGet(fresh);
    if (table == fresh) {
      remember(routine.entry ? 1 : 0);
    } else if (table.started) {
      reused++;
    }
    return table;
  }

  boolean has(Call call) {
    return tables.contains(call);
  }

  /** Whether so many calls repeat that working without these tables would be wasteful. */
  boolean areShared() {
    return reused * 4 > tables.size();
  }

  /** Notes that a tail call feeds the table, and says whether that is news. */
  boolean pass(Call call, MemoTable table, int depth, boolean choosing) {
    if (table.passed == null) {
      table.passed = new ObjectOpenHashSet<>(2);
    }
    if (!choosing && depth > CHECKPOINT && depth % CHECKPOINT != 0) {
      return !table.passed.contains(call);
    }
    boolean news = table.passed.add(call);
    remember(news ? 1 : 0);
    return news;
  }

  boolean add(Value[] result, MemoTable table) {
    boolean news = table.add(result);
    remember(news && table.size() > 1 ? 1 : 0);
    return news;
  }

  /**
   * A complete table only saves time. The oldest of those with large results are forgotten, or a
   * recursion that builds one large value would keep every stage of it.
   */
  void completed(MemoTable table) {
    remembered -= table.passed == null ? 0 : table.passed.size();
    table.passed = null;
    if (table.size() == 1 && Call.weight(table.get(0)) > HEAVY) {
      heavy.add(table);
      weight += Call.weight(table.get(0));
      while (weight > MOST_WEIGHT) {
        MemoTable oldest = heavy.remove();
        weight -= Call.weight(oldest.get(0));
        tables.remove(oldest);
      }
    }
  }

  private void remember(int more) {
    remembered += more;
    budget.require(Limit.CALLS, remembered);
  }
}
