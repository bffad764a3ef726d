package org.ruleproof.core.programs.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Goes through every way to make the choices of an action, one evaluation for each. */
final class Choices {
  private final IntArrayList taken = new IntArrayList();
  private final IntArrayList widths = new IntArrayList();
  private int met;

  /** The alternative that this evaluation takes at its next {@code choose}. */
  int next(int alternatives) {
    if (met == taken.size()) {
      taken.add(0);
      widths.add(alternatives);
    }
    return taken.getInt(met++);
  }

  /** Moves on to the next way in written order, like an odometer, if there is one. */
  boolean advance() {
    met = 0;
    while (!taken.isEmpty()) {
      int following = taken.popInt() + 1;
      if (following < widths.topInt()) {
        taken.add(following);
        return true;
      }
      widths.popInt();
    }
    return false;
  }
}
