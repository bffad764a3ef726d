package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** One conjunct of a query. It speaks of registers, which hold unknowns and constants alike. */
public sealed interface Condition {
  /** Stands for a column of no concern, in place of a register. */
  int ANY = -1;

  IntList registers();

  /** Some row of a table matches, or with {@code negated}, none does. */
  record Atom(ShardedTable table, IntList registers, boolean negated) implements Condition {}

  /** Some registers pass a test, which is given them all. */
  record Test(IntList registers, Predicate<int[]> predicate) implements Condition {}

  /**
   * A register holds what is computed from others: it is filled, or compared if it is filled
   * already.
   *
   * @param value gives an element, or a negative number where there is none
   */
  record Assignment(IntList inputs, int output, ToIntFunction<int[]> value) implements Condition {
    @Override
    public IntList registers() {
      IntList all = new IntArrayList(inputs);
      all.add(output);
      return all;
    }
  }
}
