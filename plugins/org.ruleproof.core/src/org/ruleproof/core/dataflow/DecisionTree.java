package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function of configurations by the flows that it looked at. Which flow it looks at
 * next depends only on what it has seen, so its evaluations form a tree, which grows as needed.
 */
final class DecisionTree<T> {
  private static final int NEAR = 32;

  private static final class Fork<T> {
    @Nullable T result;
    int flow;
    @Nullable Queues byFirstToken;
    @Nullable Fork<T>[] near = forks(0);
    @Nullable Int2ObjectOpenHashMap<Fork<T>> far;

    int key(int[] configuration) {
      int queue = configuration[flow];
      return byFirstToken == null || queue == Queues.EMPTY ? queue : byFirstToken.head(queue) + 1;
    }

    @Nullable Fork<T> next(int key) {
      return key < near.length ? near[key] : far == null ? null : far.get(key);
    }

    Fork<T> add(int key) {
      Fork<T> next = new Fork<>();
      if (key < NEAR) {
        near = key < near.length ? near : Arrays.copyOf(near, key + 1);
        near[key] = next;
      } else {
        far = far == null ? new Int2ObjectOpenHashMap<>(2) : far;
        far.put(key, next);
      }
      return next;
    }

    @SuppressWarnings("unchecked") // An array of a generic type cannot be made otherwise.
    private static <T> Fork<T>[] forks(int count) {
      return (Fork<T>[]) new Fork<?>[count];
    }
  }

  private final Queues[] queues;
  private final @Nullable Bubble reader;
  private final int capacity;
  private final Function<Reading, T> function;
  private Fork<T> root = new Fork<>();
  private int size;

  /** When it has more than {@code capacity} nodes, it forgets them all. */
  DecisionTree(
      Queues[] queues, @Nullable Bubble reader, int capacity, Function<Reading, T> function) {
    this.queues = queues;
    this.reader = reader;
    this.capacity = capacity;
    this.function = function;
  }

  T get(int[] configuration) {
    Fork<T> first = size == 0 && root.result == null ? null : root;
    for (Fork<T> at = first; at != null; at = at.next(at.key(configuration))) {
      if (at.result != null) {
        return at.result;
      }
    }
    return learn(configuration);
  }

  private T learn(int[] configuration) {
    Reading reading = new Reading(queues, configuration, reader);
    T result = function.apply(reading);
    if (size > capacity) {
      root = new Fork<>();
      size = 0;
    }
    Fork<T> at = root;
    for (int i = 0; i < reading.seen.size(); i++) {
      at.flow = reading.seen.getInt(i);
      at.byFirstToken = reading.byFirstToken(at.flow);
      int key = at.key(configuration);
      Fork<T> next = at.next(key);
      size += next == null ? 1 : 0;
      at = next == null ? at.add(key) : next;
    }
    at.result = result;
    return result;
  }
}
