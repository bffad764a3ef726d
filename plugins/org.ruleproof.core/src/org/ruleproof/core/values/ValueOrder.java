package org.ruleproof.core.values;

import java.util.List;
import java.util.TreeMap;

/** The total order of the values of one type. */
final class ValueOrder {
  private ValueOrder() {}

  static int compare(Value left, Value right) {
    if (left instanceof Num a && right instanceof Num b) {
      return a.compare(b);
    }
    if (left instanceof Value.Day a && right instanceof Value.Day b) {
      return Long.compare(a.epochDay(), b.epochDay());
    }
    if (left instanceof Value.Symbol a && right instanceof Value.Symbol b) {
      return Integer.compare(a.index(), b.index());
    }
    if (left instanceof Elements a && right instanceof Elements b) {
      return compareInOrder(a.elements(), b.elements());
    }
    if (left instanceof Value.Fields a && right instanceof Value.Fields b) {
      return compareInOrder(byFieldName(a), byFieldName(b));
    }
    int order = compareCodePoints(left.display(), right.display());
    // Unequal Java objects may print alike, and a set must still tell them apart.
    return order != 0 || left.equals(right)
        ? order
        : Integer.compare(left.hashCode(), right.hashCode());
  }

  private static List<Value> byFieldName(Value.Fields record) {
    return List.copyOf(new TreeMap<>(record.fields()).values());
  }

  private static int compareInOrder(List<Value> left, List<Value> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      int order = compare(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  private static int compareCodePoints(String left, String right) {
    for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }
}
