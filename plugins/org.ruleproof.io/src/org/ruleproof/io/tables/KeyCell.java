package org.ruleproof.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Reads the key in a stored cell: a value, or else {@code *}, a range, a set or a name. Every cell
 * is a value of a text or an opaque type, so those have no other keys.
 *
 * @param read gives the value of the cell, or of a part of it
 */
record KeyCell(Type type, Function<String, Value> read, TableShape.NamedKeys names) {
  private static final Pattern DOTS = Pattern.compile("<?\\.\\.<?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern THOUSANDS = Pattern.compile("\\d,\\d{3}(?!\\d)");

  Key of(String cell) {
    String bare = cell.strip();
    boolean isSet = bare.startsWith("{") && bare.endsWith("}");
    Matcher dots = DOTS.matcher(cell);
    if (Key.isOrdered(type) && !isSet && dots.find() && !dots.group().equals(bare)) {
      return range(cell.substring(0, dots.start()), dots.group(), cell.substring(dots.end()));
    }
    try {
      return Key.only(read.apply(cell));
    } catch (BadValue noValue) {
      if (bare.equals("*")) {
        return Key.ANY;
      } else if (isSet && !(type instanceof Type.Container || type instanceof Type.RecordOf)) {
        return set(bare);
      }
      Key named = names.key(bare, type);
      if (named == null) {
        throw noValue;
      }
      return named;
    }
  }

  private Key range(String low, String dots, String high) {
    return Key.of(
        new Range(
            low.isBlank() ? null : single(low),
            dots.startsWith("<") && !low.isBlank(),
            high.isBlank() ? null : single(high),
            dots.endsWith("<") && !high.isBlank()));
  }

  private Key set(String cell) {
    String inside = cell.substring(1, cell.length() - 1);
    List<Value> values = new ArrayList<>();
    for (String part : inside.split(separator(cell), -1)) {
      if (part.isBlank()) {
        throw new BadValue("the set " + Spelling.text(cell) + " lacks a value");
      }
      values.add(single(part));
    }
    return Key.anyOf(values);
  }

  /** A comma between digits may be part of a number. */
  private String separator(String cell) {
    if (cell.contains(";")) {
      return ";";
    }
    Pattern inNumber = type == Type.Basic.INTEGER ? THOUSANDS : DECIMAL_COMMA;
    if (!type.isNumber() || !inNumber.matcher(cell).find()) {
      return ",";
    } else if (cell.contains(", ")) {
      return ", ";
    }
    throw new BadValue(
        "in %s a comma may part two numbers or belong to one; put a space after each that parts two, or use `;`"
            .formatted(Spelling.text(cell)));
  }

  private Value single(String part) {
    try {
      return read.apply(part.strip());
    } catch (BadValue noValue) {
      Key named = names.key(part.strip(), type);
      Value value = named == null ? null : named.single();
      if (value == null) {
        throw noValue;
      }
      return value;
    }
  }
}
