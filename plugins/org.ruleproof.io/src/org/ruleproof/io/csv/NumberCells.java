package org.ruleproof.io.csv;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Numbers as spreadsheets write them, read with a decimal point and with a decimal comma. */
final class NumberCells {
  private static final int LONGEST = 2_000;
  private static final Pattern WITH_POINT = spelling('.', ',');
  private static final Pattern WITH_COMMA = spelling(',', '.');
  private static final Pattern NEGATIVE = Pattern.compile("\\(([^-+]*)\\)|([^-+]*)-");
  private static final Pattern CURRENCY = Pattern.compile(" ?\\p{Sc} ?");

  private NumberCells() {}

  /** Whether the cell is plain digits that fit a {@code long}. */
  static boolean isSmallInteger(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= 18;
  }

  /**
   * The usual cell, without a regular expression: a few digits, perhaps a minus, and a point that
   * can only be decimal. Null for any other.
   */
  static @Nullable Num plain(String cell) {
    int start = cell.startsWith("-") ? 1 : 0;
    int point = cell.indexOf('.');
    int places = point < 0 ? 0 : cell.length() - point - 1;
    if (cell.length() == start || cell.length() > 18 || point == start || places == 3) {
      return null;
    }
    long digits = 0;
    for (int i = start; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (i != point) {
        return null;
      }
    }
    long signed = start == 0 ? digits : -digits;
    return places == 0 ? Num.of(signed) : Num.of(BigDecimal.valueOf(signed, places));
  }

  static Readings read(String cell) {
    if (cell.length() > LONGEST) {
      return Readings.NONE;
    }
    String text = CURRENCY.matcher(cell.replace('−', '-')).replaceFirst("");
    Matcher negative = NEGATIVE.matcher(text);
    if (negative.matches()) {
      text = "-" + negative.group(negative.start(1) >= 0 ? 1 : 2);
    }
    return new Readings(read(text, WITH_POINT), read(text, WITH_COMMA));
  }

  private static @Nullable Value read(String text, Pattern spelling) {
    Matcher parts = spelling.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    StringBuilder plain = new StringBuilder(parts.group("sign"));
    parts.group("whole").chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    plain.append('.').append(Objects.toString(parts.group("fraction"), ""));
    return Num.of(new BigDecimal(plain.append(parts.group("exponent")).toString()));
  }

  /** Groups are of three digits, or of two before the last as in India. */
  private static Pattern spelling(char mark, char grouping) {
    return Pattern.compile(
        ("(?<sign>[+-]?)(?=M?\\d)"
                + "(?<whole>[1-9]\\d{0,2}(?:G\\d{3})++|[1-9]\\d?(?:,\\d\\d(?=,))++G\\d{3}|\\d*+)"
                + "(?:M(?<fraction>\\d*+))?(?<exponent>[eE][+-]?\\d{1,3}|)")
            .replace("M", "[" + mark + "]")
            .replace("G", "[" + grouping + " '’]"));
  }
}
