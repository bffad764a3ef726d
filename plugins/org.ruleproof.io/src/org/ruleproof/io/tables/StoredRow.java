package org.ruleproof.io.tables;

import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** One row of a table, as a file or a database keeps it. A bad cell is a {@link BadValue}. */
interface StoredRow {
  String text(int column);

  default boolean isBlank(int column) {
    return text(column).isBlank();
  }

  /** A cell, or a part of it such as one end of a range, as a value of the type. */
  Value value(int column, String part, Type type);

  /** Whether the cell is a value of the type. */
  default boolean holds(int column, Type type) {
    try {
      value(column, text(column), type);
      return true;
    } catch (BadValue other) {
      return false;
    }
  }
}
