package org.ruleproof.io.csv;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Spelling;

/** What the cells of one column show of how its numbers, or its dates, are written. */
final class ColumnEvidence {
  /** A cell that has a meaning under one convention only. */
  record Witness(String cell, long line) {
    @Override
    public String toString() {
      return Spelling.text(cell) + " on line " + line;
    }
  }

  private static final Pattern RANGE = Pattern.compile("<?\\.\\.<?");

  private final CellNotation notation;
  private @Nullable Witness first;
  private @Nullable Witness second;
  private boolean uniform = true;

  ColumnEvidence(CellNotation notation) {
    this.notation = notation;
  }

  void see(String cell, long line) {
    if (!cell.contains("..")) {
      seePart(cell, line);
      return;
    }
    RANGE.splitAsStream(cell).forEach(end -> seePart(end, line));
  }

  boolean showsFirst() {
    return first != null;
  }

  boolean showsSecond() {
    return second != null;
  }

  /** Whether every cell that is not empty can be read in this notation. */
  boolean isUniform() {
    return uniform;
  }

  /** The fault of a column that shows both conventions, on the line where that becomes plain. */
  Optional<BadCsv> conflict(String file, String column) {
    if (first == null || second == null) {
      return Optional.empty();
    }
    String reason =
        "in column `%s`, %s %s, but %s %s; %s"
            .formatted(column, first, notation.first, second, notation.second, notation.cure);
    return Optional.of(new BadCsv(file, Math.max(first.line, second.line), reason));
  }

  /** Most cells are told apart without a regular expression, since a file may have millions. */
  private void seePart(String cell, long line) {
    boolean numbers = notation == CellNotation.NUMBER;
    if (cell.isEmpty() || (!uniform && !mayTell(cell))) {
      return;
    }
    if (NumberCells.plain(cell) != null) {
      uniform &= numbers;
      if (numbers && first == null && cell.contains(".")) {
        first = new Witness(cell, line);
      }
      return;
    }
    if (DateCells.isIso(cell)) {
      uniform &= !numbers;
      return;
    }
    Readings readings = notation.read(cell);
    uniform &= !readings.equals(Readings.NONE);
    if (readings.isTelling() && readings.first() != null && first == null) {
      first = new Witness(cell, line);
    } else if (readings.isTelling() && readings.second() != null && second == null) {
      second = new Witness(cell, line);
    }
  }

  /** The only letters in a cell that tells are those of an exponent, or of a time of midnight. */
  static boolean mayTell(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetter(cell.charAt(i)) && "eETZ".indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return !NumberCells.isSmallInteger(cell);
  }
}
