package org.ruleproof.io.csv;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ruleproof.core.values.Num;
import org.ruleproof.io.csv.CsvRecords.Line;

/** Tells a last row of totals, which is no data, from a row that only happens to be named so. */
final class Totals {
  private static final Pattern LABEL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  private final Map<Integer, Num> sums = new HashMap<>();
  private long line;
  private long above;

  static boolean isLabelled(Line row) {
    String first = row.cells().get(0);
    return first.length() >= 3
        && "gGtTsS".indexOf(first.charAt(0)) >= 0
        && LABEL.matcher(first).matches();
  }

  /** Takes each row in turn. */
  void see(Line row) {
    line = 0;
    for (int column = 1; column < row.cells().size(); column++) {
      Readings readings = NumberCells.read(row.cells().get(column));
      if ((readings.first() != null ? readings.first() : readings.second()) instanceof Num number) {
        line = above > 1 && number.equals(sums.get(column)) ? row.number() : line;
        sums.merge(column, number, Num::plus);
      }
    }
    above++;
  }

  /** The line of the last row if some cell of it is the sum of several above it, else 0. */
  long line() {
    return line;
  }
}
