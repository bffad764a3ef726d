package org.ruleproof.io.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Which columns hold a table's keys and its values. They stand in the order of the declaration,
 * unless the header puts the table's name, that of a key or that of a key's type, somewhere else.
 */
record Columns(TableShape shape, List<Integer> keys, int values) {
  /**
   * Decides by the header and the first row.
   *
   * @param width the number of columns, less any last ones that are only remarks
   * @param named gives the column of a name, or -1
   * @param first null if there is no row
   * @throws BadValue if there is no telling
   */
  static Columns of(
      TableShape shape, int width, ToIntFunction<String> named, @Nullable StoredRow first) {
    int namesake = named.applyAsInt(shape.name());
    Columns byName = byName(shape, width, named).orElse(null);
    List<Integer> inOrder = IntStream.range(0, shape.keys().size()).boxed().toList();
    if (byName != null && !byName.keys.equals(inOrder)) {
      Columns byPosition = new Columns(shape, inOrder, Math.max(namesake, inOrder.size()));
      boolean allNamed =
          shape.columns().stream().allMatch(name -> !name.isEmpty() && named.applyAsInt(name) >= 0);
      if (allNamed || first == null || !byPosition.fit(first)) {
        return byName;
      }
      // The name may be a coincidence: `state(text): text` may well have a key that is headed so.
      if (byName.fit(first)) {
        throw new BadValue(
            "the headings put the columns in another order than `%s`, and the cells fit both; move the columns, or change the headings"
                .formatted(signature(shape)));
      }
    }
    return new Columns(shape, inOrder, shape.valueColumn(width, namesake));
  }

  /** Nothing unless the columns that no name claims are just enough for what has no name. */
  private static Optional<Columns> byName(
      TableShape shape, int width, ToIntFunction<String> named) {
    List<Type> types = Stream.concat(shape.keys().stream(), Stream.of(shape.result())).toList();
    List<Integer> columns = new ArrayList<>();
    for (Type key : shape.keys()) {
      String name = shape.columns().get(columns.size());
      int own = name.isEmpty() ? -1 : named.applyAsInt(name);
      boolean declared = key instanceof Type.Enumeration || key instanceof Type.Opaque;
      boolean alone = Collections.frequency(types, key) == 1;
      columns.add(own < 0 && declared && alone ? named.applyAsInt(key.toString()) : own);
    }
    columns.add(named.applyAsInt(shape.name()));
    List<Integer> free =
        IntStream.range(0, width).boxed().filter(i -> !columns.contains(i)).toList();
    int unnamed = Collections.frequency(columns, -1);
    if (unnamed > 0 && unnamed != free.size()) {
      return Optional.empty();
    }
    Iterator<Integer> next = free.iterator();
    columns.replaceAll(column -> column < 0 ? next.next() : column);
    int last = shape.keys().size();
    return columns.stream().distinct().count() == columns.size()
        ? Optional.of(new Columns(shape, columns.subList(0, last), columns.get(last)))
        : Optional.empty();
  }

  /** Adds the row of the table that some cells give. */
  void addRow(StoredRow cells, long number, List<KeyedRow> rows) {
    if (!rows.isEmpty() && rows.get(rows.size() - 1).otherwise()) {
      throw new BadValue("this row follows `otherwise`, which must be the last");
    }
    rows.add(row(cells, number));
  }

  private KeyedRow row(StoredRow cells, long number) {
    boolean otherwise = isOtherwise(cells);
    KeyBox box =
        otherwise
            ? KeyBox.any(keys.size())
            : new KeyBox(IntStream.range(0, keys.size()).mapToObj(i -> key(cells, i)).toList());
    Value value = value(cells, values, cells.text(values), shape.result());
    return new KeyedRow(box, otherwise, value, null, shape.source(), number);
  }

  /** The word stands where it can be no value, and the other keys say nothing. */
  private boolean isOtherwise(StoredRow cells) {
    boolean said = false;
    for (int i = 0; i < keys.size(); i++) {
      String cell = cells.isBlank(keys.get(i)) ? "" : cells.text(keys.get(i)).strip();
      if (cell.equalsIgnoreCase("otherwise")) {
        said |= !cells.holds(keys.get(i), shape.keys().get(i));
      } else if (!cell.isEmpty() && !cell.equals("*")) {
        return false;
      }
    }
    return said;
  }

  /** What to add to the fault of a first row, in case its columns are only out of order. */
  String hintFor(StoredRow first) {
    boolean misplaced =
        keys.stream().anyMatch(key -> first.holds(key, shape.result()))
            || (keys.size() > 1 && first.holds(values, shape.result()));
    return misplaced ? "; the columns are read in the order of `" + signature(shape) + "`" : "";
  }

  private boolean fit(StoredRow cells) {
    try {
      row(cells, 0);
      return true;
    } catch (BadValue misfit) {
      return false;
    }
  }

  private Key key(StoredRow cells, int index) {
    int column = keys.get(index);
    Type type = shape.keys().get(index);
    return new KeyCell(type, part -> value(cells, column, part, type), shape.names())
        .of(cells.text(column));
  }

  private Value value(StoredRow cells, int column, String part, Type type) {
    if (type.isNumber()) {
      shape.budget().require(Limit.DIGITS, part.length());
    }
    return cells.value(column, part, type);
  }

  private static String signature(TableShape shape) {
    return shape.keys().stream()
        .map(Type::toString)
        .collect(joining(", ", shape.name() + "(", "): " + shape.result()));
  }
}
