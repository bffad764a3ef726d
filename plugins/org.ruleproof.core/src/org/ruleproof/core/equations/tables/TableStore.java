package org.ruleproof.core.equations.tables;

import java.util.List;
import org.ruleproof.core.values.BadValue;

/** Where tables are kept outside files: a database. */
@FunctionalInterface
public interface TableStore {
  /** No database has been given. */
  TableStore NONE =
      (name, shape) -> {
        throw new BadValue("no database has been given");
      };

  /**
   * The rows of the stored table.
   *
   * @throws BadValue if they cannot be read, or do not have the shape
   */
  List<KeyedRow> rows(String name, TableShape shape);
}
