package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The values of one index of a family. */
public final class Axis {
  private final Type type;
  private final List<Value> values;
  private final Object2IntOpenHashMap<Value> positions = new Object2IntOpenHashMap<>();

  public Axis(Type type, List<Value> values) {
    this.type = type;
    this.values = values.stream().distinct().toList();
    this.values.forEach(value -> positions.put(value, positions.size()));
  }

  public Type type() {
    return type;
  }

  public int size() {
    return values.size();
  }

  Value get(int position) {
    return values.get(position);
  }

  /** From 0; -1 for a value that is no index. */
  int position(Value index) {
    return positions.getOrDefault(index, -1);
  }

  /** The same from 1. */
  Term position(Term index) {
    Terms terms = index.terms();
    if (isRange()) {
      return index.minus(terms.number((Num) get(0))).plus(1);
    }
    Term position = terms.number(0);
    for (int i = 0; i < size(); i++) {
      position = index.eq(terms.constant(get(i), type)).pick(terms.number(i + 1), position);
    }
    return position;
  }

  private boolean isRange() {
    return size() > 0
        && type == Type.Basic.INTEGER
        && IntStream.range(0, size()).allMatch(i -> get(i).equals(((Num) get(0)).plus(Num.of(i))));
  }

  @Override
  public String toString() {
    return isRange() ? get(0) + ".." + get(size() - 1) : values.toString();
  }
}
