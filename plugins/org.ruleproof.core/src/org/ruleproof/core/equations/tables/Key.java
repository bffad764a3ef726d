package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * The values that a row takes in one column: one value, a range, a set or all of them.
 *
 * @param parts ascending and apart. A single value is the range that holds only it
 */
public record Key(List<Range> parts) {
  public static final Key ANY = of(new Range(null, null, false));

  public Key {
    parts = List.copyOf(parts);
  }

  public static Key only(Value value) {
    return of(new Range(value, value, false));
  }

  /** An empty range is kept, so that a finding can quote it. */
  public static Key of(Range range) {
    return new Key(List.of(range));
  }

  public static Key anyOf(Collection<Value> values) {
    return new Key(
        values.stream().distinct().sorted().map(each -> new Range(each, each, false)).toList());
  }

  /** Whether the values of a type have ranges. */
  public static boolean isOrdered(Type type) {
    return type.isNumber() || type == Type.Basic.DATE;
  }

  public boolean isAny() {
    return parts.size() == 1 && parts.get(0).low() == null && parts.get(0).high() == null;
  }

  /** Its value, if it has just one. */
  public @Nullable Value single() {
    return parts.size() == 1 && isSingle(parts.get(0)) ? parts.get(0).low() : null;
  }

  /** Whether it names its values one by one. */
  public boolean isListed() {
    return parts.stream().allMatch(Key::isSingle);
  }

  public boolean isEmpty() {
    return parts.isEmpty() || endsBefore(parts.get(0), parts.get(0));
  }

  public boolean contains(Value value) {
    int low = 0;
    for (int high = parts.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (parts.get(middle).interval().from().isAbove(value)) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    return !parts.isEmpty() && parts.get(low).contains(value);
  }

  /** Neither may be empty. */
  boolean meets(Key other) {
    for (int i = 0, j = 0; i < parts.size() && j < other.parts.size(); ) {
      if (endsBefore(parts.get(i), other.parts.get(j))) {
        i++;
      } else if (endsBefore(other.parts.get(j), parts.get(i))) {
        j++;
      } else {
        return true;
      }
    }
    return false;
  }

  /** Whether each part of the other lies within one of its own. */
  boolean covers(Key other) {
    if (isAny()) {
      return true;
    }
    int own = 0;
    for (Range part : other.parts) {
      while (own < parts.size() && endsBefore(parts.get(own), part)) {
        own++;
      }
      if (own == parts.size() || !covers(parts.get(own).interval(), part.interval())) {
        return false;
      }
    }
    return true;
  }

  private static boolean covers(Interval outer, Interval inner) {
    return !inner.from().isBefore(outer.from()) && !outer.to().isBefore(inner.to());
  }

  /** What the two have in common. */
  public Key within(Key other) {
    if (isAny() || other.isAny()) {
      return isAny() ? other : this;
    }
    List<Range> common = new ArrayList<>();
    for (int i = 0, j = 0; i < parts.size() && j < other.parts.size(); ) {
      Interval own = parts.get(i).interval();
      Interval others = other.parts.get(j).interval();
      if (!own.within(others).isEmpty()) {
        common.add(Range.of(own.within(others)));
      }
      if (own.to().isBefore(others.to())) {
        i++;
      } else {
        j++;
      }
    }
    return new Key(common);
  }

  /** The values that none of the keys holds. */
  static Key outside(Collection<Key> keys) {
    List<Interval> taken =
        keys.stream()
            .flatMap(key -> key.parts.stream())
            .map(Range::interval)
            .filter(part -> !part.isEmpty())
            .sorted(Comparator.comparing(Interval::from))
            .toList();
    List<Range> free = new ArrayList<>();
    Cut reached = Cut.FIRST;
    for (Interval part : taken) {
      if (reached.isBefore(part.from())) {
        free.add(Range.of(new Interval(reached, part.from())));
      }
      reached = reached.isBefore(part.to()) ? part.to() : reached;
    }
    if (reached.isBefore(Cut.LAST)) {
      free.add(Range.of(new Interval(reached, Cut.LAST)));
    }
    return new Key(free);
  }

  /** The same without the parts that hold no value of the type, such as {@code 4<..<5}. */
  Key closed(Type type) {
    if ((type != Type.Basic.INTEGER && type != Type.Basic.DATE) || single() != null) {
      return this;
    }
    return new Key(
        parts.stream().map(part -> part.closed(type)).filter(part -> !part.isEmpty()).toList());
  }

  /** From its least value to its greatest. It may not be empty. */
  Interval hull() {
    return parts.get(0).interval().hull(parts.get(parts.size() - 1).interval());
  }

  /** When it holds a term, in a column of the type. */
  Term contains(Term term, Type type) {
    if (!isOrdered(type) && !isListed()) {
      // Without ranges, a key that does not list its values lists those that it lacks.
      return outside(List.of(this)).contains(term, type).not();
    }
    List<Term> each = new ArrayList<>();
    for (Range part : parts) {
      each.add(
          isSingle(part)
              ? term.eq(term.terms().constant(requireNonNull(part.low()), type))
              : term.within(part));
    }
    return term.terms().or(each);
  }

  private static boolean isSingle(Range part) {
    return part.low() != null
        && !part.lowExcluded()
        && !part.highExcluded()
        && part.low().equals(part.high());
  }

  /** Whether one range ends before the other starts. */
  private static boolean endsBefore(Range range, Range next) {
    return range.high() != null
        && next.low() != null
        && range.high().compareTo(next.low())
            < (range.highExcluded() || next.lowExcluded() ? 1 : 0);
  }

  /** As a row writes it. */
  @Override
  public String toString() {
    String spelt =
        parts.stream()
            .map(part -> String.valueOf(isSingle(part) ? part.low() : part))
            .collect(joining(", "));
    return isAny() ? "*" : parts.size() == 1 ? spelt : "{" + spelt + "}";
  }
}
