package org.ruleproof.io.csv;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Turns the cells of one column into values. Where a cell has two readings, as {@code 1,234} and
 * {@code 01/02/2026} have, the file's {@link Conventions} decide.
 */
final class ColumnParser {
  private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1");
  private static final Set<String> NO = Set.of("false", "no", "n", "f", "0");

  private final int column;
  private final Conventions conventions;
  private final Map<Type.Enumeration, Spellings> spellings = new ConcurrentHashMap<>();

  ColumnParser(int column, Conventions conventions) {
    this.column = column;
    this.conventions = conventions;
  }

  Value read(String cell, Type type) {
    Value value = null;
    if (type.isNumber()) {
      value = number(cell, type == Basic.INTEGER);
    } else if (type == Basic.DATE) {
      value = date(cell);
    } else if (type == Basic.BOOLEAN) {
      String word = cell.strip().toLowerCase(Locale.ROOT);
      value = YES.contains(word) || NO.contains(word) ? Value.of(YES.contains(word)) : null;
    } else if (type instanceof Type.Enumeration enumeration) {
      value = spellings.computeIfAbsent(enumeration, Spellings::new).literal(cell);
    }
    return value != null ? value : Literals.parse(cell, type);
  }

  private @Nullable Value number(String cell, boolean whole) {
    Num plain = NumberCells.plain(cell);
    if (plain != null) {
      return whole && !plain.isInteger() ? null : plain;
    }
    Readings readings = conventions.read(column, cell, CellNotation.NUMBER);
    if (whole) {
      readings = readings.where(value -> ((Num) value).isInteger());
    }
    return readings.only(cell, "write it without a thousands separator, or with another decimal");
  }

  private @Nullable Value date(String cell) {
    Value day =
        conventions
            .read(column, cell, CellNotation.DATE)
            .only(cell, "write dates with the year first");
    if (day == null && NumberCells.isSmallInteger(cell)) {
      throw new BadValue(
          cell + " is a number, not a date; format the column as dates such as 2026-01-31");
    }
    return day;
  }
}
