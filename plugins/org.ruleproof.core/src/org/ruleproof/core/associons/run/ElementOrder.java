package org.ruleproof.core.associons.run;

import org.ruleproof.core.associons.Filter.Comparison;
import org.ruleproof.core.associons.store.Condition.Relation;
import org.ruleproof.core.values.Value;

/** The tests of one statement's filters, which notice when they order a number against a text. */
final class ElementOrder {
  private final Store store;

  /** Any thread may set it, and it is read when they have all finished. */
  private boolean suspected;

  ElementOrder(Store store) {
    this.store = store;
  }

  Relation relation(Comparison comparison) {
    if (!comparison.orders()) {
      return (a, b) -> comparison.holds(a - b);
    }
    int[] ranks = store.ranks();
    int integers = store.integers();
    return (a, b) -> {
      if (((ranks[a] - integers) ^ (ranks[b] - integers)) < 0 && !suspected) {
        suspected = true;
      }
      return comparison.holds(ranks[a] - ranks[b]);
    };
  }

  /** The same test, except that it passes what it ought not to order. */
  Relation lenient(Comparison comparison) {
    Relation strict = relation(comparison);
    return (a, b) -> (comparison.orders() && isMixed(a, b)) || strict.holds(a, b);
  }

  boolean isMixed(int a, int b) {
    return (store.element(a) instanceof Value.Text) != (store.element(b) instanceof Value.Text);
  }

  /** Whether a test has met a number and a text since this was last asked. */
  boolean takeSuspicion() {
    boolean was = suspected;
    suspected = false;
    return was;
  }
}
