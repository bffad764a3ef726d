package org.ruleproof.core.values;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ranges that a type is declared with, at any depth: what a refinement type adds to its {@link
 * Type}. They take no part in typing. Inputs are held to them, and computed values are checked.
 *
 * @param range of a number or a date
 * @param size of a list, a set or a text
 * @param element of each element of a list or a set
 * @param fields of those fields of a record that have one
 */
public record Refinement(
    @Nullable Range range,
    @Nullable Range size,
    @Nullable Refinement element,
    Map<String, Refinement> fields) {
  public static final Refinement NONE = new Refinement(null, null, null, Map.of());

  private static final Range SIZES = new Range(Num.ZERO, null, false);

  public Refinement {
    element = element == null || element.isNone() ? null : element;
    Map<String, Refinement> ranged = new LinkedHashMap<>(fields);
    ranged.values().removeIf(Refinement::isNone);
    fields = Collections.unmodifiableMap(ranged);
  }

  public static Refinement of(@Nullable Range range) {
    return new Refinement(range, null, null, Map.of());
  }

  public boolean isNone() {
    return range == null && size == null && element == null && fields.isEmpty();
  }

  public Refinement ofElement() {
    return element == null ? NONE : element;
  }

  public Refinement ofField(String field) {
    return fields.getOrDefault(field, NONE);
  }

  /** The same with the value, or with the size of what has one, held to one more range. */
  public Refinement narrowed(Range other, Type type) {
    return type.isNumber() || type == Type.Basic.DATE
        ? new Refinement(common(range, other), size, element, fields)
        : new Refinement(range, common(size, other), element, fields);
  }

  private static Range common(@Nullable Range one, Range other) {
    return one == null ? other : Range.of(one.interval().within(other.interval()));
  }

  /** Whether it admits every value of the type that the other does. */
  public boolean covers(Refinement other, Type type) {
    return covers(range, other.range, type)
        && covers(size, common(other.size, SIZES), Type.Basic.INTEGER)
        && (element == null
            || !(type instanceof Type.Container container)
            || element.covers(other.ofElement(), container.element()))
        && (!(type instanceof Type.RecordOf record)
            || record.fields().entrySet().stream()
                .allMatch(
                    field ->
                        ofField(field.getKey())
                            .covers(other.ofField(field.getKey()), field.getValue())));
  }

  private static boolean covers(@Nullable Range outer, @Nullable Range inner, Type type) {
    Interval held = inner == null ? Interval.ALL : inner.closed(type).interval();
    return outer == null || held.isEmpty() || held.within(outer.interval()).equals(held);
  }

  public boolean admits(Value value) {
    return breach(value) == null;
  }

  /** Says where a value of this name first leaves its ranges, if it does. */
  public Optional<String> violation(String name, Value value) {
    return Optional.ofNullable(breach(value)).map(breach -> breach.about(name));
  }

  /** What lies outside a range: the part of a value at a path, or its size. */
  private record Breach(String path, boolean ofSize, Range range, Value found) {
    Breach under(String step) {
      return new Breach(step + path, ofSize, range, found);
    }

    String about(String name) {
      return "%s`%s%s` must be in %s, and %s is not"
          .formatted(ofSize ? "the size of " : "", name, path, range, found.display());
    }
  }

  private @Nullable Breach breach(Value value) {
    if (range != null && !range.contains(value)) {
      return new Breach("", false, range, value);
    }
    if (size != null && !size.contains(sizeOf(value))) {
      return new Breach("", true, size, sizeOf(value));
    }
    if (element != null) {
      int position = 0;
      for (Value each : ((Elements) value).elements()) {
        position++;
        Breach inner = element.breach(each);
        if (inner != null) {
          return inner.under("[" + position + "]");
        }
      }
    }
    for (Map.Entry<String, Refinement> field : fields.entrySet()) {
      Breach inner = field.getValue().breach(((Value.Fields) value).get(field.getKey()));
      if (inner != null) {
        return inner.under("." + field.getKey());
      }
    }
    return null;
  }

  private static Num sizeOf(Value value) {
    return Num.of(
        value instanceof Value.Text text
            ? text.text().codePoints().count()
            : ((Elements) value).elements().size());
  }

  /** The type with these ranges, as a rule file would write it. */
  public String spell(Type type) {
    String bare = type.toString();
    if (element != null) {
      bare =
          (type instanceof Type.ListOf ? "list<" : "set<")
              + element.spell(((Type.Container) type).element())
              + ">";
    } else if (!fields.isEmpty()) {
      Map<String, String> parts = new LinkedHashMap<>();
      ((Type.RecordOf) type)
          .fields()
          .forEach((name, part) -> parts.put(name, ofField(name).spell(part)));
      bare = Spelling.record(parts);
    }
    Range own = range != null ? range : size;
    return own == null ? bare : bare + " in " + own;
  }
}
