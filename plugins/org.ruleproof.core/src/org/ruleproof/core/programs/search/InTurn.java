package org.ruleproof.core.programs.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;

/** First come, first served, which is fair: whatever has a finite derivation is found. */
final class InTurn implements Schedule {
  private final Deque<Task> queue = new ArrayDeque<>();
  private @Nullable LimitExceeded abandoned;

  @Override
  public void add(Task task) {
    queue.add(task);
  }

  @Override
  public void addAll(List<Task> alternatives) {
    queue.addAll(alternatives);
  }

  @Override
  public @Nullable Task next() {
    if (queue.isEmpty() && abandoned != null) {
      throw abandoned;
    }
    return queue.poll();
  }

  @Override
  public boolean demand(MemoTable table, Task then) {
    return false;
  }

  @Override
  public void answered(MemoTable table, @Nullable Task waiting) {
    for (Task task = waiting; task != null; task = task.next) {
      queue.add(task);
    }
  }

  @Override
  public void abandon(LimitExceeded exceeded) {
    if (exceeded.limit() == Limit.CALLS) {
      throw exceeded;
    }
    abandoned = exceeded;
  }
}
