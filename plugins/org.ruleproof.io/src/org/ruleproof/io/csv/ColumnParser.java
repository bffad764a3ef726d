package org.ruleproof.io.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Turns the cells of one column into values. Where a cell has two readings, as {@code 1,234} and
 * {@code 01/02/2026} have, another cell of the column that has only one decides.
 */
final class ColumnParser {
  /** Finds the first cell of the column that passes a test. */
  interface Search {
    Optional<String> first(Predicate<String> test);
  }

  private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1");
  private static final Set<String> NO = Set.of("false", "no", "n", "f", "0");

  private final char separator;
  private final Search search;
  private final Map<Convention, Optional<Readings>> evidence = new ConcurrentHashMap<>();
  private final Map<Type.Enumeration, Spellings> spellings = new ConcurrentHashMap<>();

  /** What a writer may have done in one of two ways. */
  private enum Convention {
    DECIMAL_MARK,
    DATE_ORDER;

    Readings read(String cell) {
      String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip();
      return this == DECIMAL_MARK ? NumberCells.read(plain) : DateCells.read(plain);
    }
  }

  ColumnParser(char separator, Search search) {
    this.separator = separator;
    this.search = search;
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
    Readings readings = settled(cell, Convention.DECIMAL_MARK);
    // Those who write decimal commas separate cells with semicolons.
    if (readings.isAmbiguous() && (separator == ',' || (separator != ';' && cell.contains(".")))) {
      readings = readings.onlyFirst();
    }
    if (whole) {
      readings = readings.where(value -> ((Num) value).isInteger());
    }
    return readings.only(cell, "write it without a thousands separator, or with another decimal");
  }

  private @Nullable Value date(String cell) {
    Value day = settled(cell, Convention.DATE_ORDER).only(cell, "write dates with the year first");
    if (day == null && NumberCells.isSmallInteger(cell)) {
      throw new BadValue(
          cell + " is a number, not a date; format the column as dates such as 2026-01-31");
    }
    return day;
  }

  private Readings settled(String cell, Convention convention) {
    Readings readings = convention.read(cell);
    if (!readings.isAmbiguous()) {
      return readings;
    }
    return evidence
        .computeIfAbsent(
            convention, key -> search.first(other -> key.read(other).isTelling()).map(key::read))
        .map(readings::like)
        .orElse(readings);
  }
}
