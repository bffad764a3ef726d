package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.ruleproof.core.limits.Cancellation;

/** Tells whether a solution that was found in an earlier round still is one. */
public final class Recheck {
  private final Plan plan;
  private final JoinStep test;

  /** The query's output must hold all of its unknowns. */
  public Recheck(Query query) {
    // Only an atom of the changing table can stop holding, and only if it cannot start to.
    List<Condition> fragile =
        query
            .atoms()
            .filter(atom -> atom.table() == query.changing() && atom.negated() != query.shrinking())
            .map(Condition.class::cast)
            .toList();
    IntList allKnown = IntArrayList.wrap(new int[query.initial().size()]);
    Query filled =
        new Query(fragile, allKnown, query.output(), query.changing(), query.shrinking());
    this.plan = new Plan(filled, JoinOrder.from(null, filled), Cancellation.NEVER);
    this.test = plan.chain(registers -> {});
  }

  /** Lets it see the store as it now stands. */
  public void refresh() {
    plan.refresh();
  }

  public boolean holds(int[] registers) {
    return test.run(registers);
  }
}
