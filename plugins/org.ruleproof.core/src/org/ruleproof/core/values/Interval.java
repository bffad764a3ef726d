package org.ruleproof.core.values;

import org.jspecify.annotations.Nullable;

/** The values of one type that lie between two cuts in their order. */
public record Interval(Cut from, Cut to) {
  public static final Interval ALL = new Interval(Cut.FIRST, Cut.LAST);

  /** A place in the order of values: just below one, just above one, or past them all. */
  public record Cut(@Nullable Value value, boolean above) implements Comparable<Cut> {
    public static final Cut FIRST = new Cut(null, false);
    public static final Cut LAST = new Cut(null, true);

    @Override
    public int compareTo(Cut other) {
      int order =
          value != null && other.value != null
              ? value.compareTo(other.value)
              : Integer.compare(end(), other.end());
      return order != 0 ? order : Boolean.compare(above, other.above);
    }

    public boolean isBefore(Cut other) {
      return compareTo(other) < 0;
    }

    public boolean isAbove(Value other) {
      return value == null ? above : other.compareTo(value) < (above ? 1 : 0);
    }

    private int end() {
      return value != null ? 0 : above ? 1 : -1;
    }
  }

  public static Interval only(Value value) {
    return new Interval(new Cut(value, false), new Cut(value, true));
  }

  public boolean isEmpty() {
    return !from.isBefore(to);
  }

  /** What the two have in common. */
  public Interval within(Interval other) {
    return new Interval(
        from.isBefore(other.from) ? other.from : from, to.isBefore(other.to) ? to : other.to);
  }

  /** Both, and what lies between them. */
  public Interval hull(Interval other) {
    return new Interval(
        from.isBefore(other.from) ? from : other.from, to.isBefore(other.to) ? other.to : to);
  }
}
