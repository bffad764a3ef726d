package org.ruleproof.core.programs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Value;

/**
 * Runs the goals of a legal program. It first searches in written order. If that does not end, and
 * there were choices, it starts again and gives every branch its turn. Threads may share it.
 */
public final class Interpreter {
  /** Written order is taken not to end after this much work. */
  private static final long PATIENCE = 50_000_000;

  /** Once the results are sure to be cut, this much more is spent on seeing whether it ends. */
  private static final long PATIENCE_PAST_THE_CUT = 300_000;

  private final Routines routines;
  private final int cores;

  /** The budget bounds the size of values. Independent siblings may use so many cores. */
  public Interpreter(Trees trees, JavaCode java, Budget budget, int cores) {
    this.routines = new Routines(trees, java, budget);
    this.cores = cores;
  }

  /**
   * The outputs of the first result, if there is one.
   *
   * @throws Fault if a body is missing or fails
   * @throws LimitExceeded if it finds none within the limits
   */
  public Optional<List<Value>> first(
      Goal goal, List<Value> inputs, Observer observer, Budget budget) {
    List<List<Value>> found = new ArrayList<>();
    new Run(goal, inputs, observer, budget).find(1, found::add);
    return found.stream().findFirst();
  }

  /**
   * Hands over the outputs of each result, once.
   *
   * @throws LimitExceeded after those that it found, if there may be more
   */
  public void all(
      Goal goal, List<Value> inputs, Observer observer, Budget budget, Consumer<List<Value>> each) {
    long most = Math.min(budget.allowed(Limit.RESULTS), Long.MAX_VALUE - 1);
    long[] count = {0};
    new Run(goal, inputs, observer, budget)
        .find(
            most + 1,
            result -> {
              budget.require(Limit.RESULTS, ++count[0]);
              each.accept(result);
            });
  }

  /** Hands over {@link #all} results of a call, or only the {@link #first}. */
  public void find(
      Instance call, boolean all, Observer observer, Budget budget, Consumer<List<Value>> each) {
    if (all) {
      all(call.goal(), call.inputs(), observer, budget, each);
    } else {
      first(call.goal(), call.inputs(), observer, budget).ifPresent(each);
    }
  }

  private final class Run {
    private final Call call;
    private final Observer observer;
    private final Budget budget;

    Run(Goal goal, List<Value> inputs, Observer observer, Budget budget) {
      this.call = new Call(routines.of(goal), inputs.toArray(Value[]::new));
      this.observer = observer;
      this.budget = budget;
    }

    void find(long wanted, Consumer<List<Value>> each) {
      List<Value[]> ordered = inOrder(wanted);
      if (ordered != null) {
        ordered.stream().limit(wanted).map(List::of).forEach(each);
        return;
      }
      Search search =
          new Search(
              call, 0, new InTurn(), observer, new SiblingWorkers(1, budget).board(), budget);
      for (long found = 0; found < wanted; found++) {
        Value[] result = search.next(Long.MAX_VALUE);
        if (result == null) {
          return;
        }
        each.accept(List.of(result));
      }
    }

    /** The results in written order, or null where another order may do better. */
    private @Nullable List<Value[]> inOrder(long wanted) {
      try (SiblingWorkers helpers = new SiblingWorkers(cores, budget)) {
        Search search = new Search(call, 0, new InOrder(), observer, helpers.board(), budget);
        try {
          return gather(search, wanted);
        } catch (LimitExceeded exceeded) {
          if (!search.isChoosing()) {
            throw exceeded;
          }
          return null;
        }
      }
    }

    private List<Value[]> gather(Search search, long wanted) {
      List<Value[]> found = new ArrayList<>();
      long patience = PATIENCE;
      for (Value[] result = search.next(patience); result != null; result = search.next(patience)) {
        found.add(result);
        if (wanted == 1) {
          break;
        }
        patience = found.size() == wanted ? search.work() + PATIENCE_PAST_THE_CUT : patience;
      }
      return found;
    }
  }
}
