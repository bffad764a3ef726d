package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntList;

/** One conjunct of a query. It speaks of registers, which hold unknowns and constants alike. */
public sealed interface Condition {
  /** Stands for a column of no concern, in place of a register. */
  int ANY = -1;

  IntList registers();

  /** Some row of a table matches, or with {@code negated}, none does. */
  record Atom(ShardedTable table, IntList registers, boolean negated) implements Condition {}

  /** Two registers pass a test. */
  record Test(int left, int right, Relation relation) implements Condition {
    @Override
    public IntList registers() {
      return IntList.of(left, right);
    }
  }

  /** A test of two elements. */
  interface Relation {
    boolean holds(int left, int right);
  }
}
