package org.ruleproof.core.values;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list. Slices share their storage, so that recursion down a list takes linear time. */
public final class ListValue implements Value, Elements {
  public static final ListValue EMPTY = of(List.of());

  private final Value[] storage;
  private final int from;
  private final int to;

  private ListValue(Value[] storage, int from, int to) {
    this.storage = storage;
    this.from = from;
    this.to = to;
  }

  public static ListValue of(List<? extends Value> elements) {
    return new ListValue(elements.toArray(new Value[0]), 0, elements.size());
  }

  /** A view of part of an array, which the caller must never change there. */
  public static ListValue sharing(Value[] storage, int from, int to) {
    Objects.checkFromToIndex(from, to, storage.length);
    return new ListValue(storage, from, to);
  }

  public int size() {
    return to - from;
  }

  /** Counts from 0. */
  public Value get(int index) {
    return storage[from + Objects.checkIndex(index, size())];
  }

  public ListValue slice(int start, int end) {
    Objects.checkFromToIndex(start, end, size());
    return new ListValue(storage, from + start, from + end);
  }

  public ListValue concat(ListValue other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    Value[] joined = Arrays.copyOfRange(storage, from, to + other.size());
    System.arraycopy(other.storage, other.from, joined, size(), other.size());
    return new ListValue(joined, 0, joined.length);
  }

  @Override
  public List<Value> elements() {
    return Collections.unmodifiableList(Arrays.asList(storage).subList(from, to));
  }

  @Override
  public boolean contains(Value value) {
    return elements().contains(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListValue that
        && Arrays.equals(storage, from, to, that.storage, that.from, that.to);
  }

  @Override
  public int hashCode() {
    return elements().hashCode();
  }

  @Override
  public String toString() {
    return elements().toString();
  }
}
