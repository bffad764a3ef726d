package org.ruleproof.core.programs.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.LimitExceeded;

/**
 * Depth first and on demand, which is written order. A table is worked on only until its next
 * result, so that a second caller does not make the first one's results come out of turn.
 */
final class InOrder implements Schedule {
  /** Each table here is waiting for the one above it. */
  private final Deque<MemoTable> demanded = new ArrayDeque<>();

  /** Tables that had run dry, until a result came round a cycle of calls. */
  private final Deque<MemoTable> woken = new ArrayDeque<>();

  @Override
  public void add(Task task) {
    task.next = task.owner.agenda;
    task.owner.agenda = task;
    if (demanded.isEmpty()) {
      work(task.owner);
    }
  }

  @Override
  public void addAll(List<Task> alternatives) {
    for (int i = alternatives.size() - 1; i >= 0; i--) {
      add(alternatives.get(i));
    }
  }

  @Override
  public @Nullable Task next() {
    while (!demanded.isEmpty() || !woken.isEmpty()) {
      if (demanded.isEmpty()) {
        work(woken.remove());
      }
      MemoTable table = demanded.element();
      Task task = table.agenda;
      if (task != null) {
        table.agenda = task.next;
        task.next = null;
        return task;
      }
      demanded.pop().active = false;
    }
    return null;
  }

  @Override
  public boolean demand(MemoTable table, Task then) {
    if (table.active || table.agenda == null) {
      return false;
    }
    add(then);
    work(table);
    return true;
  }

  @Override
  public void answered(MemoTable table, @Nullable Task waiting) {
    for (Task task = waiting; task != null; ) {
      Task following = task.next;
      add(task);
      woken.add(task.owner);
      task = following;
    }
    if (demanded.size() > 1 && demanded.peek() == table) {
      demanded.pop().active = false;
    }
  }

  @Override
  public void abandon(LimitExceeded exceeded) {
    throw exceeded;
  }

  private void work(MemoTable table) {
    table.active = true;
    demanded.push(table);
  }
}
