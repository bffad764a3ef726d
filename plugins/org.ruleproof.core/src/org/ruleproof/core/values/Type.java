package org.ruleproof.core.values;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A type of the rule language. {@code toString} writes it as a rule file would. */
public sealed interface Type {

  /** The types that have no parts. */
  enum Basic implements Type {
    BOOLEAN,
    INTEGER,
    DECIMAL,
    TEXT,
    DATE,
    SIGNAL,
    /** Has no value, and so fits anywhere: the element type of {@code []} and {@code {}}. */
    NOTHING;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.basic(this);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A list or a set. */
  sealed interface Container extends Type {
    Type element();
  }

  /** {@code list<T>}. */
  record ListOf(Type element) implements Container {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.list(this);
    }

    @Override
    public String toString() {
      return "list<" + element + ">";
    }
  }

  /** {@code set<T>}. */
  record SetOf(Type element) implements Container {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.set(this);
    }

    @Override
    public String toString() {
      return "set<" + element + ">";
    }
  }

  /** Fields print in their written order, which does not count in equality. */
  record RecordOf(Map<String, Type> fields) implements Type {
    public RecordOf {
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.record(this);
    }

    @Override
    public String toString() {
      return Spelling.record(fields);
    }
  }

  /** {@code type Name = one of { ... }}. */
  record Enumeration(String name, List<String> literals) implements Type {
    public Enumeration {
      literals = List.copyOf(literals);
    }

    public Optional<Value.Symbol> literal(String literal) {
      int index = literals.indexOf(literal);
      return index < 0 ? Optional.empty() : Optional.of(new Value.Symbol(this, index));
    }

    public List<Value> values() {
      return IntStream.range(0, literals.size())
          .<Value>mapToObj(index -> new Value.Symbol(this, index))
          .toList();
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Enumeration that
              && name.equals(that.name)
              && literals.equals(that.literals));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.enumeration(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code type Name;}: its values can only be passed on and compared. */
  record Opaque(String name) implements Type {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.opaque(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A pass that must cover every kind of type. */
  interface Visitor<R> {
    R basic(Basic type);

    R list(ListOf type);

    R set(SetOf type);

    R record(RecordOf type);

    R enumeration(Enumeration type);

    R opaque(Opaque type);
  }

  <R> R accept(Visitor<R> visitor);

  default boolean isNumber() {
    return this == Basic.INTEGER || this == Basic.DECIMAL;
  }

  /** Whether a value of {@code other} may stand where this type is wanted. It needs no change. */
  default boolean accepts(Type other) {
    return equals(join(other));
  }

  /** The narrowest type that accepts both, or null where there is none. */
  default @Nullable Type join(Type other) {
    if (other == Basic.NOTHING || equals(other)) {
      return this;
    }
    if (this == Basic.NOTHING) {
      return other;
    }
    if (isNumber() && other.isNumber()) {
      return Basic.DECIMAL;
    }
    if (this instanceof Container a && other instanceof Container b && getClass() == b.getClass()) {
      Type element = a.element().join(b.element());
      if (element == null) {
        return null;
      }
      return a instanceof ListOf ? new ListOf(element) : new SetOf(element);
    }
    return this instanceof RecordOf a && other instanceof RecordOf b ? joinFields(a, b) : null;
  }

  /** The narrowest type that accepts them all, or null where there is none. */
  static @Nullable Type joinAll(List<Type> types) {
    Type joined = Basic.NOTHING;
    for (int i = 0; joined != null && i < types.size(); i++) {
      joined = joined.join(types.get(i));
    }
    return joined;
  }

  private static @Nullable Type joinFields(RecordOf a, RecordOf b) {
    Map<String, Type> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Type> field : a.fields().entrySet()) {
      Type other = b.fields().get(field.getKey());
      Type joined = other == null ? null : field.getValue().join(other);
      if (joined == null) {
        return null;
      }
      fields.put(field.getKey(), joined);
    }
    return fields.size() == b.fields().size() ? new RecordOf(fields) : null;
  }
}
