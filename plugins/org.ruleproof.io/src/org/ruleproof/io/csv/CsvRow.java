package org.ruleproof.io.csv;

import java.util.Collections;
import java.util.List;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** One row of a CSV file, with a cell for each column of the header. Any thread may read it. */
public final class CsvRow {
  private final CsvReader reader;
  private final long line;
  private final List<String> cells;

  CsvRow(CsvReader reader, long line, List<String> cells) {
    this.reader = reader;
    this.line = line;
    this.cells = cells;
  }

  /** The line of the file on which the row starts, from 1. */
  public long line() {
    return line;
  }

  public List<String> cells() {
    return Collections.unmodifiableList(cells);
  }

  public String text(int column) {
    return cells.get(column);
  }

  /**
   * A cell as a value of the type, or {@link Value#ABSENT} if it is empty.
   *
   * @throws BadCsv if it is no such value, or could be either of two
   */
  public Value value(int column, Type type) {
    try {
      return text(column).isEmpty() ? Value.ABSENT : part(column, text(column), type);
    } catch (BadValue bad) {
      throw fault(bad.getMessage());
    }
  }

  /**
   * A part of a cell, such as one end of a range, as a value of the type.
   *
   * @throws BadValue if it is none; the message names the column
   */
  public Value part(int column, String part, Type type) {
    try {
      return reader.value(column, part, type);
    } catch (BadValue bad) {
      throw new BadValue("in column `" + reader.header().get(column) + "`, " + bad.getMessage());
    }
  }

  /** An error about this row, to be thrown. */
  public BadCsv fault(String reason) {
    return reader.fault(line, reason);
  }
}
