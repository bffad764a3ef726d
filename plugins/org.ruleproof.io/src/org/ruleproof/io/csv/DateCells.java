package org.ruleproof.io.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Value;

/** Dates as spreadsheets write them, read with the day first and with the month first. */
final class DateCells {
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\w{1,9})[-/., ]{1,2}(\\w{1,9})[-/., ]{1,2}(\\d{1,4})"
              + "(?:[T ]00?:00(?::00(?:\\.0+)?)?Z?)?");

  private DateCells() {}

  /** Whether the cell is shaped as 2026-01-31 is, by a quick look. */
  static boolean isIso(String cell) {
    return cell.length() == 10 && cell.charAt(4) == '-' && cell.charAt(7) == '-';
  }

  static Readings read(String cell) {
    Matcher parts = PARTS.matcher(cell);
    if (!parts.matches()) {
      return Readings.NONE;
    }
    String a = parts.group(1);
    String b = parts.group(2);
    String c = parts.group(3);
    if (a.length() == 4 && NumberCells.isSmallInteger(a)) {
      Value yearFirst = day(a, b, c);
      return new Readings(yearFirst, yearFirst);
    }
    Value dayFirst = day(c, b, a);
    Value monthFirst = day(c, a, b);
    // A month's name settles the order.
    if (!NumberCells.isSmallInteger(a + b)) {
      Value only = dayFirst != null ? dayFirst : monthFirst;
      return new Readings(only, only);
    }
    return new Readings(dayFirst, monthFirst);
  }

  private static @Nullable Value day(String year, String month, String day) {
    if (year.length() != 4 || year.equals("0000") || !NumberCells.isSmallInteger(day)) {
      return null;
    }
    try {
      return Value.Day.of(
          LocalDate.of(Integer.parseInt(year), month(month), Integer.parseInt(day)));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  /** The number of a month, or 0. */
  private static int month(String text) {
    if (NumberCells.isSmallInteger(text)) {
      return Integer.parseInt(text);
    }
    String name = text.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> name.length() >= 3 && month.name().startsWith(name))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
