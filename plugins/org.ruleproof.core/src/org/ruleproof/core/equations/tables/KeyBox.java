package org.ruleproof.core.equations.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A key for each column of a table: the left side of a row, or a gap between rows. */
public record KeyBox(List<Key> columns) {
  /** By where they start, column by column. None may be empty. */
  public static final Comparator<KeyBox> ORDER =
      (a, b) ->
          IntStream.range(0, a.columns.size())
              .map(i -> a.column(i).hull().from().compareTo(b.column(i).hull().from()))
              .filter(order -> order != 0)
              .findFirst()
              .orElse(0);

  public KeyBox {
    columns = List.copyOf(columns);
  }

  public static KeyBox any(int columns) {
    return new KeyBox(Collections.nCopies(columns, Key.ANY));
  }

  public static KeyBox only(List<Value> point) {
    return new KeyBox(point.stream().map(Key::only).toList());
  }

  public Key column(int index) {
    return columns.get(index);
  }

  public KeyBox with(int column, Key changed) {
    List<Key> all = new ArrayList<>(columns);
    all.set(column, changed);
    return new KeyBox(all);
  }

  boolean isEmpty() {
    return columns.stream().anyMatch(Key::isEmpty);
  }

  public boolean contains(Value[] point) {
    for (int column = 0; column < columns.size(); column++) {
      if (!column(column).contains(point[column])) {
        return false;
      }
    }
    return true;
  }

  /** When it holds these keys, in columns of these types. */
  public Term contains(List<Term> keys, List<Type> types) {
    List<Term> each = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!column(i).isAny()) {
        each.add(column(i).contains(keys.get(i), types.get(i)));
      }
    }
    return keys.get(0).terms().and(each);
  }

  /** Neither may be empty. */
  boolean meets(KeyBox other) {
    for (int column = 0; column < columns.size(); column++) {
      if (!column(column).meets(other.column(column))) {
        return false;
      }
    }
    return true;
  }

  /** What the two have in common. */
  public KeyBox within(KeyBox other) {
    return new KeyBox(
        IntStream.range(0, columns.size())
            .mapToObj(i -> column(i).within(other.column(i)))
            .toList());
  }

  /** The keys that one column could take without this meeting another box. */
  public Key room(int column, List<KeyBox> others) {
    KeyBox through = with(column, Key.ANY);
    return Key.outside(
        others.stream().filter(through::meets).map(other -> other.column(column)).toList());
  }

  /** As a row writes it. */
  @Override
  public String toString() {
    return columns.stream().map(Key::toString).collect(joining(", "));
  }
}
