package org.ruleproof.io.csv;

import java.text.Normalizer;
import java.util.Optional;
import org.ruleproof.core.values.Type;

/** What has two conventions, of which the writer of a file followed one. */
enum CellNotation {
  NUMBER("is in the style 1,234.5", "is in the style 1.234,5", "write all its numbers in one way"),
  DATE("has the day first", "has the month first", "write all its dates with the year first");

  final String first;
  final String second;
  final String cure;

  CellNotation(String first, String second, String cure) {
    this.first = first;
    this.second = second;
    this.cure = cure;
  }

  static Optional<CellNotation> of(Type type) {
    return Optional.ofNullable(type.isNumber() ? NUMBER : type == Type.Basic.DATE ? DATE : null);
  }

  Readings read(String cell) {
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip();
    return this == NUMBER ? NumberCells.read(plain) : DateCells.read(plain);
  }

  /** Whether a cell with two readings nearly always has the first. */
  boolean suggestsFirst(String cell, char separator) {
    // Few put the month first between points, or have decimal commas between commas.
    return this == DATE
        ? cell.contains(".")
        : separator == ',' || (separator != ';' && cell.contains("."));
  }
}
