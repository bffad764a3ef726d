package org.ruleproof.core.programs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.search.Task.Attempt;
import org.ruleproof.core.programs.search.Task.Production;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.values.Value;

/**
 * Finds the results of one call. Each call has one table, whose results go to every caller, even to
 * one that the call itself made: so the tables grow to the least fixpoint. For one thread.
 */
final class Search {
  private final Schedule schedule;
  private final Observer observer;
  private final Budget budget;
  private final SiblingWorkers.Board board;
  private final MemoTables tables;
  private final MemoTable root;
  private int delivered;
  private long steps;
  private long weight;
  private boolean choosing;

  Search(
      Call call,
      int depth,
      Schedule schedule,
      Observer observer,
      SiblingWorkers.Board board,
      Budget budget) {
    this.schedule = schedule;
    this.observer = observer;
    this.board = board;
    this.budget = budget;
    this.tables = new MemoTables(budget);
    this.root = tables.of(call.routine, call.inputs, depth);
  }

  /** Whether it has met a point with more than one way on. Until then, order cannot matter. */
  boolean isChoosing() {
    return choosing;
  }

  /** Its steps, and since its first choice the size of the values that they handled. */
  long work() {
    return steps + weight;
  }

  /**
   * The next result, or null where there is no more.
   *
   * @param patience how much work it may do in all, if it is choosing
   */
  Value @Nullable [] next(long patience) {
    if (!root.started) {
      start(root);
    }
    while (delivered == root.size()) {
      Task task = schedule.next();
      if (task == null) {
        return null;
      }
      budget.check();
      budget.require(Limit.STEPS, ++steps);
      if (choosing && work() > patience) {
        throw new LimitExceeded(Limit.STEPS, patience);
      }
      perform(task);
    }
    return root.get(delivered++);
  }

  private void perform(Task task) {
    try {
      if (task instanceof Attempt attempt) {
        advance(attempt);
      } else {
        produce((Production) task);
      }
    } catch (LimitExceeded exceeded) {
      schedule.abandon(exceeded);
    }
  }

  private void advance(Attempt first) {
    Attempt attempt = first;
    while (attempt != null && attempt.at < attempt.branch.steps().length) {
      attempt = step(attempt, attempt.branch.steps()[attempt.at]);
    }
    if (attempt != null) {
      Value[] result = BranchStep.pick(attempt.branch.results(), attempt.frame);
      if (observer.isWatching()) {
        observer.derived(
            Instance.of(attempt.owner.routine.goal, attempt.owner.inputs, result),
            attempt.instances(budget));
      }
      answer(attempt.owner, result);
      end(attempt);
    }
  }

  /** Gives the attempt that is past the step, or null if none is for now. */
  private @Nullable Attempt step(Attempt attempt, BranchStep step) {
    if (attempt.source == null) {
      Value[] inputs;
      try {
        inputs = step.arguments(attempt.frame, budget);
      } catch (Fault fault) {
        meet(fault, attempt.depth);
        return past(attempt, step, null);
      }
      observer.called(step.site, step.routine.goal, inputs, attempt.depth);
      if (step.plain != null) {
        return past(attempt, step, apply(step.plain, step.routine.goal, inputs, attempt.depth));
      }
      attempt.source = call(attempt, step, inputs);
    }
    MemoTable source = attempt.source;
    if (source == null || (source.isComplete() && attempt.taken == source.size())) {
      return past(attempt, step, null);
    }
    if (attempt.taken == source.size()) {
      await(source, attempt);
      return null;
    }
    Value[] result = source.get(attempt.taken++);
    if (source.isComplete() && attempt.taken == source.size()) {
      attempt.source = null;
      attempt.taken = 0;
      return past(attempt, step, result);
    }
    schedule.add(attempt);
    return past(attempt.fork(), step, result);
  }

  private @Nullable Attempt past(Attempt attempt, BranchStep step, Value @Nullable [] result) {
    steps++;
    if (result == null || !step.bind(result, attempt.frame)) {
      end(attempt);
      return null;
    }
    attempt.at++;
    return attempt;
  }

  private Value @Nullable [] apply(Primitive plain, Goal action, Value[] inputs, int depth) {
    try {
      Value[] result = plain.apply(inputs, null, budget);
      observer.gave(action, inputs, result, depth);
      return result;
    } catch (Fault fault) {
      meet(fault, depth);
      return null;
    }
  }

  private void offer(BranchStep later, Attempt attempt) {
    try {
      Value[] inputs = later.arguments(attempt.frame, budget);
      board.offer(tables.of(later.routine, inputs, attempt.depthOf(later)));
    } catch (Fault | LimitExceeded early) {
      // The step meets it again, if its turn comes.
    }
  }

  /** Gives the table to take results from, or null if they go straight to the attempt's own. */
  private @Nullable MemoTable call(Attempt attempt, BranchStep step, Value[] inputs) {
    int depth = attempt.depthOf(step);
    budget.require(Limit.RECURSION, depth);
    weight += choosing ? Call.weight(inputs) : 0;
    if (step.tail && attempt.depth > 0 && !observer.isWatching()) {
      Call call = new Call(step.routine, inputs);
      if (!tables.has(call)) {
        if (!step.routine.entry || tables.pass(call, attempt.owner, depth, choosing)) {
          branch(call, attempt.owner, depth);
        }
        return null;
      }
    }
    if (!step.beside.isEmpty() && !choosing && !tables.areShared()) {
      step.beside.forEach(later -> offer(later, attempt));
    }
    MemoTable table = tables.of(step.routine, inputs, depth);
    if (!table.started) {
      start(table);
    }
    return table;
  }

  private void start(MemoTable table) {
    Primitive primitive = table.routine.primitive;
    boolean helpWelcome = !tables.areShared() && (primitive != null || !observer.isWatching());
    Value[] found = board.collect(table, helpWelcome);
    if (found != null) {
      answer(table, found);
    } else if (primitive != null) {
      schedule.add(new Production(table, primitive.results(table.inputs, budget)));
    } else {
      branch(table, table, table.depth);
    }
    table.started = true;
  }

  /** Sets going, for the owner, each branch of the call whose guards hold. */
  private void branch(Call call, MemoTable owner, int depth) {
    List<Task> open = new ArrayList<>(2);
    for (Routine.Branch branch : call.routine.branches) {
      if (admits(branch, call.inputs, depth)) {
        open.add(new Attempt(owner, branch, Arrays.copyOf(call.inputs, branch.size()), depth));
      }
    }
    if (open.isEmpty()) {
      observer.stuck((Node) call.routine.goal, call.inputs, depth);
    } else if (open.size() > 1) {
      choose();
    }
    schedule.addAll(open);
  }

  private boolean admits(Routine.Branch branch, Value[] inputs, int depth) {
    try {
      for (Routine.Guard guard : branch.guards()) {
        if (guard.condition().evaluate(inputs, null, budget) != Value.TRUE) {
          return false;
        }
        observer.admitted(guard.guarded());
      }
      return true;
    } catch (Fault fault) {
      meet(fault, depth);
      return false;
    }
  }

  private void produce(Production production) {
    try {
      if (production.results.hasNext()) {
        answer(production.owner, production.results.next());
      }
    } catch (Fault fault) {
      meet(fault, production.owner.depth);
    }
    if (production.results.hasNext()) {
      choose();
      schedule.add(production);
    } else {
      end(production);
    }
  }

  private void await(MemoTable table, Task task) {
    if (!schedule.demand(table, task)) {
      task.next = table.waiting;
      table.waiting = task;
    }
  }

  private void answer(MemoTable table, Value[] result) {
    if (tables.add(result, table)) {
      weight += choosing ? Call.weight(result) : 0;
      observer.gave(table.routine.goal, table.inputs, result, table.depth);
      Task waiting = table.waiting;
      table.waiting = null;
      schedule.answered(table, waiting);
    }
  }

  private void end(Task task) {
    if (--task.owner.tasks == 0) {
      tables.completed(task.owner);
    }
  }

  /** An expression is a partial function, but a body that is missing leaves the meaning unknown. */
  private void meet(Fault fault, int depth) {
    if (fault.reason() == Fault.Reason.EXTERNAL) {
      throw fault;
    }
    observer.faulted(fault, depth);
  }

  private void choose() {
    if (!choosing) {
      choosing = true;
      board.chose();
    }
  }
}
