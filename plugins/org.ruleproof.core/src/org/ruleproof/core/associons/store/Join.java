package org.ruleproof.core.associons.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Workers;

/** Solves a query round after round: first whole, then only for what each change has brought. */
public final class Join {
  /** Hears that a round of one shard added rows, on the thread with that number. */
  public interface RoundListener {
    void added(int thread, int round, int count);
  }

  private final Query query;
  private final Workers workers;
  private final Cancellation cancellation;
  private final List<Atom> sensitive;
  private final Map<Atom, Plan> plans = new HashMap<>();

  public Join(Query query, Workers workers) {
    this(query, workers, rows -> {});
  }

  /** In a long search, each thread now and then tells how many more rows it has tried. */
  public Join(Query query, Workers workers, IntConsumer onWork) {
    this.cancellation =
        () -> {
          onWork.accept(JoinStep.BETWEEN_CHECKS);
          return workers.isCancelled();
        };
    this.query = query;
    this.workers = workers;
    this.sensitive = query.sensitive();
  }

  /** Finds every solution. The function gives the sink for a thread, by the thread's number. */
  public void solve(IntFunction<Sink> sinks) {
    JoinOrder order = JoinOrder.best(query);
    Plan plan = new Plan(query, order, cancellation);
    plan.refresh(workers);
    Atom driver = order.driver();
    run(plan, driver == null ? oneEmptyRow() : driver.table().rows(), sinks);
  }

  /**
   * Does all rounds for one shard after another, from its last rows. The one recursive atom must
   * hand the shard's column on to the output, and nothing else may read the changing table.
   */
  public void saturate(List<Chunk> rows, IntFunction<Sink> sinks, RoundListener listener) {
    Plan plan = plan(sensitive.get(0));
    plan.refresh(workers);
    Chunk.share(
        rows,
        plan.work(),
        workers,
        thread -> {
          Consumer<Chunk> loops = plan.instantiate(sinks.apply(thread));
          return start -> {
            loops.accept(start);
            int round = 1;
            for (Chunk added = start.following();
                added.from < added.to;
                added = added.following()) {
              workers.check();
              listener.added(thread, round++, added.to - added.from);
              loops.accept(added);
            }
          };
        });
  }

  /** Whether a change can bring solutions at all. */
  public boolean isRecursive() {
    return !sensitive.isEmpty();
  }

  /** Finds at least the solutions that are new since some rows were added or removed. */
  public void solveAfter(List<Chunk> change, IntFunction<Sink> sinks) {
    solve(sensitive, atom -> change, sinks);
  }

  /** Finds the solutions in which a positive atom matches one of the rows given for its table. */
  public void solveWith(Map<ShardedTable, List<Chunk>> added, IntFunction<Sink> sinks) {
    List<Atom> drivers =
        query.atoms().filter(atom -> !atom.negated() && added.containsKey(atom.table())).toList();
    solve(drivers, atom -> added.getOrDefault(atom.table(), List.of()), sinks);
  }

  private void solve(
      List<Atom> drivers, Function<Atom, List<Chunk>> rows, IntFunction<Sink> sinks) {
    // All before any runs, or a later plan would see what an earlier one has added.
    drivers.forEach(driver -> plan(driver).refresh(workers));
    drivers.forEach(driver -> run(plan(driver), rows.apply(driver), sinks));
  }

  private Plan plan(Atom driver) {
    return plans.computeIfAbsent(
        driver, atom -> new Plan(query, JoinOrder.from(atom, query), cancellation));
  }

  private static List<Chunk> oneEmptyRow() {
    ShardedTable unit = new ShardedTable(0);
    unit.add(new int[0]);
    return unit.rows();
  }

  private void run(Plan plan, List<Chunk> rows, IntFunction<Sink> sinks) {
    Chunk.share(rows, plan.work(), workers, thread -> plan.instantiate(sinks.apply(thread)));
  }
}
