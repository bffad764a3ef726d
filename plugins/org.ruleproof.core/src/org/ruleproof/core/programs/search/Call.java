package org.ruleproof.core.programs.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Value;

/** A routine and its inputs. */
sealed class Call permits MemoTable {
  /** Hashing all of each list would make a recursion down a list take quadratic time. */
  private static final int HASHED_AT_EACH_END = 32;

  final Routine routine;
  final Value[] inputs;
  private final int hash;

  Call(Routine routine, Value[] inputs) {
    this.routine = routine;
    this.inputs = inputs;
    int sum = routine.hashCode();
    for (Value input : inputs) {
      sum = sum * 0x9E3779B1 + (input instanceof ListValue list ? hash(list) : input.hashCode());
    }
    hash = sum;
  }

  private static int hash(ListValue list) {
    int size = list.size();
    int sum = size;
    for (int i = 0; i < Math.min(HASHED_AT_EACH_END, (size + 1) / 2); i++) {
      sum = (sum * 0x9E3779B1 + list.get(i).hashCode()) * 8191 + list.get(size - 1 - i).hashCode();
    }
    return sum;
  }

  /** About how many words of memory the values take, past the least that any does. */
  static long weight(Value[] values) {
    long weight = 0;
    for (Value value : values) {
      if (value instanceof Num number) {
        weight += number.digits() / 16;
      } else if (value instanceof ListValue list) {
        weight += list.size() / 2;
      } else if (value instanceof SetValue set) {
        weight += set.elements().size() / 2;
      } else if (value instanceof Value.Text text) {
        weight += text.text().length() / 8;
      }
    }
    return weight;
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Call that
        && hash == that.hash
        && routine == that.routine
        && Arrays.equals(inputs, that.inputs);
  }
}
