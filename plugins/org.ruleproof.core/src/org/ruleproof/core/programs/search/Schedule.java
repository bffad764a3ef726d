package org.ruleproof.core.programs.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.LimitExceeded;

/** Decides which task a search does next. Any schedule finds the same results, given time. */
interface Schedule {
  /** Takes a task that can go on. */
  void add(Task task);

  /** The next task, or null where there is none. */
  @Nullable Task next();

  /** Takes tasks that are alternatives, in written order. */
  void addAll(List<Task> alternatives);

  /** Arranges to work on a table and then go on with the task, if that is the way to a result. */
  boolean demand(MemoTable table, Task then);

  /** Says that the table has a new result, which these tasks were waiting for. */
  void answered(MemoTable table, @Nullable Task waiting);

  /** Hears that a task went past a limit of its own. It throws, unless the others are to go on. */
  void abandon(LimitExceeded exceeded);
}
