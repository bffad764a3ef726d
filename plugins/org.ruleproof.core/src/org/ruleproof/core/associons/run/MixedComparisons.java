package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAccumulator;
import org.ruleproof.core.associons.Filter;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Workers;
import org.ruleproof.core.values.Value;

/**
 * Finds {@code mixed-comparison} in the run of one statement. A join tests a filter as early as it
 * can, also on values that a later term would rule out. So a test only raises a suspicion, which
 * costs next to nothing, and a join of its own then confirms it.
 */
final class MixedComparisons {
  private static final long NONE = Long.MAX_VALUE;

  private final CompiledStatement equation;
  private final Store store;
  private final Workers workers;
  private final Map<Filter, Finding> found = new LinkedHashMap<>();

  MixedComparisons(CompiledStatement equation, Store store, Workers workers) {
    this.equation = equation;
    this.store = store;
    this.workers = workers;
  }

  List<Finding> findings() {
    return List.copyOf(found.values());
  }

  /** Settles what was suspected since the last call. The tuples must still be in the store. */
  void confirm() {
    if (equation.ordering().takeSuspicion()) {
      for (Filter filter : equation.statement().filters()) {
        if (filter.comparison().orders() && !found.containsKey(filter)) {
          confirm(filter);
        }
      }
    }
  }

  private void confirm(Filter filter) {
    ElementOrder order = equation.ordering();
    List<Condition> conditions = new ArrayList<>();
    TuplePattern right = equation.statement().right();
    for (TuplePattern term : equation.statement().left()) {
      // What the statement has added by now may belie a `non` that held when it compared.
      if (!term.negated() || right.negated() || !term.overlaps(right)) {
        conditions.add(equation.atom(term, equation.registers(term), term.negated()));
      }
    }
    for (Filter other : equation.statement().filters()) {
      conditions.add(
          equation.test(
              other, other.equals(filter) ? order::isMixed : order.lenient(other.comparison())));
    }
    IntList sides = equation.test(filter, order::isMixed).registers();
    // The least pair, so that the example does not depend on which thread found what.
    LongAccumulator least = new LongAccumulator(Math::min, NONE);
    new Join(equation.query(conditions, sides), workers)
        .solve(
            thread ->
                registers ->
                    least.accumulate(
                        (long) registers[sides.getInt(0)] << Integer.SIZE
                            | registers[sides.getInt(1)]));
    long pair = least.get();
    if (pair != NONE) {
      found.put(
          filter,
          finding(filter, store.element((int) (pair >> Integer.SIZE)), store.element((int) pair)));
    }
  }

  private static Finding finding(Filter filter, Value left, Value right) {
    String message =
        "%s compared %s with %s, and every text counts as greater than every number"
            .formatted(filter.place().quoted(), described(left), described(right));
    return Finding.of(Code.MIXED_COMPARISON, filter.place(), "", message)
        .advising(
            "Only a plain whole number is a number: `1.50`, `007` and an empty cell are texts."
                + " Write a number without quotes, and give an amount as a whole number of cents.");
  }

  private static String described(Value element) {
    return (element instanceof Value.Text ? "the text " : "the number ") + element;
  }
}
