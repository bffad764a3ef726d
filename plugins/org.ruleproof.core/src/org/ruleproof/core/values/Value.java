package org.ruleproof.core.values;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * An immutable value. {@code toString} writes it as a rule file would; the natural order is the one
 * that sets are printed in.
 */
public sealed interface Value extends Comparable<Value>
    permits Num,
        ListValue,
        SetValue,
        Value.Bool,
        Value.Text,
        Value.Day,
        Value.Symbol,
        Value.Fields,
        Value.Foreign,
        Value.Signal,
        Value.Absent {

  Value ABSENT = new Absent();
  Value SIGNAL = new Signal();
  Value TRUE = new Bool(true);
  Value FALSE = new Bool(false);

  /** Always {@link #TRUE} or {@link #FALSE}, so that {@code ==} compares booleans. */
  static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** As a person would type it: text, dates and enumerations without quotes. */
  default String display() {
    return toString();
  }

  @Override
  default int compareTo(Value other) {
    return ValueOrder.compare(this, other);
  }

  /** What an unselected item has, and arithmetic on one gives. */
  final class Absent implements Value {
    private Absent() {}

    @Override
    public String toString() {
      return "no value";
    }
  }

  /** The one value of the type {@code signal}. */
  final class Signal implements Value {
    private Signal() {}

    @Override
    public String toString() {
      return "()";
    }
  }

  /** True or false. */
  final class Bool implements Value {
    private final boolean truth;

    private Bool(boolean truth) {
      this.truth = truth;
    }

    public boolean truth() {
      return truth;
    }

    @Override
    public String toString() {
      return Boolean.toString(truth);
    }
  }

  /** A text. Its size counts code points. */
  record Text(String text) implements Value {
    @Override
    public String display() {
      return text;
    }

    @Override
    public String toString() {
      return Spelling.text(text);
    }
  }

  /** A date, as days since 1970-01-01. */
  record Day(long epochDay) implements Value {
    /** The first date that can be written or entered. Arithmetic may go further. */
    public static final Day FIRST = of(LocalDate.of(1, 1, 1));

    /** The last date that can be written or entered. */
    public static final Day LAST = of(LocalDate.of(9999, 12, 31));

    public static Day of(LocalDate date) {
      return new Day(date.toEpochDay());
    }

    public LocalDate date() {
      return LocalDate.ofEpochDay(epochDay);
    }

    @Override
    public String display() {
      return date().toString();
    }

    @Override
    public String toString() {
      return "date(\"" + display() + "\")";
    }
  }

  /** A literal of an enumeration. */
  record Symbol(Type.Enumeration type, int index) implements Value {
    @Override
    public String display() {
      return type.literals().get(index);
    }

    @Override
    public String toString() {
      return Spelling.name(display());
    }
  }

  /** A record. Fields print in their written order, which does not count in equality. */
  record Fields(Map<String, Value> fields) implements Value {
    public Fields {
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    public Value get(String field) {
      return Objects.requireNonNull(fields.get(field), field);
    }

    @Override
    public String toString() {
      return Spelling.record(fields);
    }
  }

  /** A value of an opaque type: a Java object, or the text that stands for one. */
  record Foreign(Type.Opaque type, Object object) implements Value {
    @Override
    public String display() {
      return object.toString();
    }

    @Override
    public String toString() {
      return Spelling.name(type.name()) + "(" + Spelling.text(display()) + ")";
    }
  }
}
