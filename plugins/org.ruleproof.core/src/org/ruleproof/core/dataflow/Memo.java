package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.graphs.PackedRows;

/** Remembers a function of a few numbers. Fill {@link #key} and call {@link #get}. */
final class Memo<T> {
  /** Computes what is not remembered. */
  interface Source<T> {
    T compute(int[] key);
  }

  final int[] key;

  private final List<T> results = new ArrayList<>();
  private final int capacity;
  private final Source<T> source;
  private PackedRows keys;

  /** When it holds {@code capacity} results, it forgets them all. */
  Memo(int width, int capacity, Source<T> source) {
    this.key = new int[width];
    this.keys = new PackedRows(width);
    this.capacity = capacity;
    this.source = source;
  }

  T get() {
    int known = keys.find(key, 0);
    return known >= 0 ? results.get(known) : compute();
  }

  private T compute() {
    T result = source.compute(key.clone());
    if (results.size() == capacity) {
      keys = new PackedRows(key.length);
      results.clear();
    }
    keys.intern(key, 0);
    results.add(result);
    return result;
  }
}
