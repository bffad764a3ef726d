package org.ruleproof.core.values;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finite set, kept sorted. */
public final class SetValue implements Value, Elements {
  public static final SetValue EMPTY = of(List.of());

  private final List<Value> sorted;

  private SetValue(List<Value> sorted) {
    this.sorted = sorted;
  }

  public static SetValue of(Collection<? extends Value> elements) {
    return new SetValue(elements.stream().map(Value.class::cast).sorted().distinct().toList());
  }

  @Override
  public List<Value> elements() {
    return sorted;
  }

  @Override
  public boolean contains(Value value) {
    return Collections.binarySearch(sorted, value) >= 0;
  }

  public SetValue union(SetValue other) {
    return of(Stream.concat(sorted.stream(), other.sorted.stream()).toList());
  }

  public SetValue intersect(SetValue other) {
    return new SetValue(sorted.stream().filter(other::contains).toList());
  }

  public SetValue except(SetValue other) {
    return new SetValue(sorted.stream().filter(value -> !other.contains(value)).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetValue that && sorted.equals(that.sorted);
  }

  @Override
  public int hashCode() {
    return sorted.hashCode();
  }

  @Override
  public String toString() {
    return sorted.stream().map(Value::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}
