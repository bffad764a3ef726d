package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Arrays;
import java.util.Map;

/** Remembers a function of a few numbers. Fill {@link #key} and call {@link #get}. */
final class Memo<T> {
  /** Computes what is not remembered. */
  interface Source<T> {
    T compute(int[] key);
  }

  /** A polynomial with a small base, as in {@link Arrays#hashCode}, collides on small numbers. */
  private static final Hash.Strategy<int[]> BY_CONTENT =
      new Hash.Strategy<>() {
        @Override
        public int hashCode(int[] numbers) {
          int hash = 0;
          for (int number : numbers) {
            hash = (hash + number) * 0x01000193;
          }
          return hash;
        }

        @Override
        public boolean equals(int[] a, int[] b) {
          return Arrays.equals(a, b);
        }
      };

  final int[] key;

  private final Map<int[], T> known = new Object2ObjectOpenCustomHashMap<>(BY_CONTENT);
  private final int capacity;
  private final Source<T> source;

  /** When it holds {@code capacity} results, it forgets them all. */
  Memo(int width, int capacity, Source<T> source) {
    this.key = new int[width];
    this.capacity = capacity;
    this.source = source;
  }

  T get() {
    T result = known.get(key);
    if (result == null) {
      if (known.size() == capacity) {
        known.clear();
      }
      int[] copy = key.clone();
      result = source.compute(copy);
      known.put(copy, result);
    }
    return result;
  }
}
