package org.ruleproof.core.equations.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/** Some keys of a table: an interval in each column. */
public record KeyBox(List<Interval> columns) {
  /** By where they start, column by column. */
  public static final Comparator<KeyBox> ORDER =
      (a, b) ->
          IntStream.range(0, a.columns.size())
              .map(i -> a.column(i).from().compareTo(b.column(i).from()))
              .filter(order -> order != 0)
              .findFirst()
              .orElse(0);

  public KeyBox {
    columns = List.copyOf(columns);
  }

  public static KeyBox of(KeyedRow row) {
    return new KeyBox(row.keys().stream().map(KeyBox::interval).toList());
  }

  private static Interval interval(Range range) {
    return new Interval(
        range.low() == null ? Cut.FIRST : new Cut(range.low(), false),
        range.high() == null ? Cut.LAST : new Cut(range.high(), !range.highExcluded()));
  }

  public Interval column(int index) {
    return columns.get(index);
  }

  public KeyBox with(int column, Interval changed) {
    List<Interval> all = new ArrayList<>(columns);
    all.set(column, changed);
    return new KeyBox(all);
  }

  /** How far one column can grow before this meets another box. It must meet none as it is. */
  public Interval room(int column, List<KeyBox> others) {
    KeyBox through = with(column, Interval.ALL);
    Interval room = Interval.ALL;
    for (KeyBox other : others) {
      if (through.meets(other)) {
        Interval taken = other.column(column);
        room =
            room.within(
                taken.from().isBefore(column(column).from())
                    ? new Interval(taken.to(), Cut.LAST)
                    : new Interval(Cut.FIRST, taken.from()));
      }
    }
    return room;
  }

  private boolean meets(KeyBox other) {
    return IntStream.range(0, columns.size())
        .noneMatch(i -> column(i).within(other.column(i)).isEmpty());
  }

  /** When it holds these keys. */
  public Term contains(List<Term> keys) {
    return keys.get(0)
        .terms()
        .and(
            IntStream.range(0, keys.size()).mapToObj(i -> within(keys.get(i), column(i))).toList());
  }

  private static Term within(Term key, Interval interval) {
    Value low = interval.from().value();
    Value high = interval.to().value();
    if (low != null && interval.equals(Interval.only(low))) {
      return key.eq(key.terms().constant(low, key.type()));
    }
    Term inside = key.within(new Range(null, high, !interval.to().above()));
    return low == null
        ? inside
        : inside.and(key.within(new Range(null, low, !interval.from().above())).not());
  }

  @Override
  public String toString() {
    String keys = columns.stream().map(KeyBox::spell).collect(joining(", "));
    return columns.size() == 1 ? keys : "(" + keys + ")";
  }

  /** As a row would write it; in words where it leaves out its start, which no row can. */
  private static String spell(Interval interval) {
    Value low = interval.from().value();
    Value high = interval.to().value();
    boolean highExcluded = high != null && !interval.to().above();
    if (low != null && interval.from().above()) {
      String end = highExcluded ? " and below " : " and up to ";
      return "above " + low + (high == null ? "" : end + high);
    }
    return interval.equals(Interval.ALL)
        ? "any"
        : KeyedRow.spell(List.of(new Range(low, high, highExcluded)));
  }
}
