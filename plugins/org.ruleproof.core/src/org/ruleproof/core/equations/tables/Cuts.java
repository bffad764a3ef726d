package org.ruleproof.core.equations.tables;

import java.util.Arrays;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Value;

/** Searches cuts in ascending order. They part the values into cells, of which 0 is below all. */
final class Cuts {
  private Cuts() {}

  static int cell(Cut[] cuts, Value value) {
    int low = 0;
    int high = cuts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts[middle].isAbove(value)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  static int firstCell(Cut[] cuts, Interval interval) {
    return Math.abs(Arrays.binarySearch(cuts, interval.from()) + 1);
  }

  static int lastCell(Cut[] cuts, Interval interval) {
    int at = Arrays.binarySearch(cuts, interval.to());
    return at < 0 ? -at - 1 : at;
  }
}
