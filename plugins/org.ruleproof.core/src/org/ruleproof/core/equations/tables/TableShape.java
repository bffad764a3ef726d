package org.ruleproof.core.equations.tables;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * What the declaration of a table asks of rows that are kept elsewhere: a column for each key, and
 * then one for the value.
 *
 * @param source where the declaration names them
 */
public record TableShape(String name, List<Type> keys, Type result, Span source, Budget budget) {
  private static final Pattern DOTS = Pattern.compile("\\.\\.<?");

  public TableShape {
    keys = List.copyOf(keys);
  }

  /**
   * The column that holds the values: the one after the keys, or among more the table's namesake.
   *
   * @param namesake the column that is named as the table is, or -1
   * @throws BadValue if there is no telling
   */
  public int valueColumn(int columns, int namesake) {
    if (columns == keys.size() + 1) {
      return keys.size();
    }
    if (columns > keys.size() && namesake >= keys.size()) {
      return namesake;
    }
    String cure = columns > keys.size() ? "; or name the column of values `" + name + "`" : "";
    throw new BadValue(
        "`%s` needs %s columns, for its %s and its value, but here are %s%s"
            .formatted(name, keys.size() + 1, keys.size() == 1 ? "key" : "keys", columns, cure));
  }

  /** The key in a cell, which for a number or a date may be a range such as {@code 0..<10}. */
  public Range key(int column, String cell, Function<String, Value> read) {
    Type type = keys.get(column);
    Matcher dots = DOTS.matcher(cell);
    if ((!type.isNumber() && type != Basic.DATE) || !dots.find() || dots.group().equals(cell)) {
      return KeyedRow.only(read.apply(cell));
    }
    String low = cell.substring(0, dots.start()).strip();
    String high = cell.substring(dots.end()).strip();
    return new Range(
        low.isEmpty() ? null : read.apply(low),
        high.isEmpty() ? null : read.apply(high),
        dots.group().equals("..<") && !high.isEmpty());
  }
}
