package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.values.Value;

/** Gives each distinct token a number, and one object that stands for all its equals. */
final class Tokens {
  private final Object2IntOpenHashMap<Value> numbers = new Object2IntOpenHashMap<>();
  private final List<Value> values = new ArrayList<>();

  Tokens() {
    numbers.defaultReturnValue(-1);
  }

  int number(Value token) {
    int number = numbers.putIfAbsent(token, values.size());
    if (number < 0) {
      number = values.size();
      values.add(token);
    }
    return number;
  }

  Value value(int number) {
    return values.get(number);
  }
}
