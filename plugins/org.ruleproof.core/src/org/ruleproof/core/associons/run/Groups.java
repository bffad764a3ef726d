package org.ruleproof.core.associons.run;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.associons.Aggregation;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.values.Value;

/** The aggregate so far of each group that one thread has met in one round. */
final class Groups {
  final PackedRows keys;
  final List<Value> values = new ArrayList<>();

  /** For derivations only: the registers of the solutions that each value rests on. */
  private final List<List<int[]>> witnesses = new ArrayList<>();

  /** Whether some group had elements of different kinds. */
  boolean mixed;

  private final Aggregation function;

  Groups(int width, Aggregation function) {
    this.keys = new PackedRows(width);
    this.function = function;
  }

  /** Adds to the group whose key starts at an offset of an array, and gives the group's number. */
  int add(int[] key, int at, Value value) {
    int group = keys.intern(key, at);
    if (group == values.size()) {
      values.add(value);
    } else {
      Value old = values.get(group);
      mixed |= Element.isMixed(old, value);
      values.set(group, function.combine(old, value));
    }
    return group;
  }

  /** Keeps the solution whose value was just added, if the result now rests on it. */
  void witness(int group, Value value, int[] registers) {
    if (group == witnesses.size()) {
      witnesses.add(new ArrayList<>());
    }
    if (function.selects()) {
      if (!values.get(group).equals(value)) {
        return;
      }
      witnesses.get(group).clear();
    }
    witnesses.get(group).add(registers.clone());
  }

  List<int[]> witnesses(int group) {
    return witnesses.isEmpty() ? List.of() : witnesses.get(group);
  }
}
