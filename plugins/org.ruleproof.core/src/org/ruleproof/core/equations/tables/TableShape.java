package org.ruleproof.core.equations.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;

/**
 * What the declaration of a table asks of rows that are kept elsewhere: a column for each key, and
 * then one for the value.
 *
 * @param columns the name of each key, or the empty text
 * @param source where the declaration names them
 */
public record TableShape(
    String name,
    List<String> columns,
    List<Type> keys,
    Type result,
    NamedKeys names,
    Span source,
    Budget budget) {
  /** The constants of the package, which a cell may name. */
  @FunctionalInterface
  public interface NamedKeys {
    /** Null unless the name is one that can be a key in a column of the type. */
    @Nullable Key key(String name, Type type);
  }

  public TableShape {
    columns = List.copyOf(columns);
    keys = List.copyOf(keys);
  }

  /**
   * The column that holds the values: the one after the keys, or among more the table's namesake.
   *
   * @param namesake the column that is named as the table is, or -1
   * @throws BadValue if there is no telling
   */
  public int valueColumn(int width, int namesake) {
    if (width == keys.size() + 1) {
      return keys.size();
    }
    if (width > keys.size() && namesake >= keys.size()) {
      return namesake;
    }
    String cure = width > keys.size() ? "; or name the column of values `" + name + "`" : "";
    throw new BadValue(
        "`%s` needs %s columns, for its %s and its value, but here are %s%s"
            .formatted(name, keys.size() + 1, keys.size() == 1 ? "key" : "keys", width, cure));
  }
}
