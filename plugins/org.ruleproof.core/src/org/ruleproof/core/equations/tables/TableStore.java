package org.ruleproof.core.equations.tables;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.values.BadValue;

/** Where tables are kept outside files: a database. */
@FunctionalInterface
public interface TableStore {
  /** No database has been given. */
  TableStore NONE = (name, shape) -> Optional.empty();

  /**
   * The rows of the stored table; nothing if there is no store to ask.
   *
   * @throws BadValue if they cannot be read, or do not have the shape
   */
  Optional<List<KeyedRow>> rows(String name, TableShape shape);
}
