package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * The number of each element: first the given ones, then those that any thread computes. A small
 * integer needs no entry, as its number is made from it.
 */
final class ElementTable {
  private static final int FIRST_SMALL = 1 << 30;
  private static final int HALF = FIRST_SMALL / 2;

  private static final Num[] COMMON =
      IntStream.range(0, 1024).mapToObj(Num::of).toArray(Num[]::new);

  /** What a computed element counts as at least, since a short one takes room too. */
  private static final int SHORTEST = 10;

  private final boolean inlines;
  private final Budget budget;
  private final Object2IntOpenHashMap<Value> given = new Object2IntOpenHashMap<>();
  private final Map<Value, Integer> computed = new ConcurrentHashMap<>();
  private volatile Value[] values = new Value[16];
  private int size;
  private boolean giving = true;
  private long characters;

  /** For each given element, its position among them; made when first needed. */
  private volatile int[] ranks = {};

  /** With {@code inlines} off, small integers get entries too. */
  ElementTable(boolean inlines, Budget budget) {
    this.inlines = inlines;
    this.budget = budget;
    given.defaultReturnValue(-1);
  }

  /** Until this is called, only one thread may use it. */
  void endOfGiven() {
    giving = false;
  }

  int intern(Value element) {
    int number = find(element);
    return number >= 0 ? number : add(element);
  }

  /** The number of an element, or -1 if no tuple can hold it yet. */
  int find(Value element) {
    if (inlines && element instanceof Num number && number.isLong()) {
      long integer = number.longValue();
      if (-HALF <= integer && integer < HALF) {
        return FIRST_SMALL + HALF + (int) integer;
      }
    }
    int number = given.getInt(element);
    return number >= 0 || giving ? number : computed.getOrDefault(element, -1);
  }

  Value value(int number) {
    if (number < FIRST_SMALL) {
      return values[number];
    }
    int integer = number - FIRST_SMALL - HALF;
    return integer >= 0 && integer < COMMON.length ? COMMON[integer] : Num.of(integer);
  }

  boolean hasComputed() {
    return !computed.isEmpty();
  }

  /** By {@link Element#ORDER}. */
  int compare(int a, int b) {
    if (a >= FIRST_SMALL && b >= FIRST_SMALL) {
      return a - b;
    }
    if (Math.max(a, b) >= given.size()) {
      return Element.ORDER.compare(value(a), value(b));
    }
    int[] known = ranks.length > 0 ? ranks : rank();
    return known[a] - known[b];
  }

  boolean isMixed(int a, int b) {
    return Element.isMixed(
        a >= FIRST_SMALL ? Num.ZERO : values[a], b >= FIRST_SMALL ? Num.ZERO : values[b]);
  }

  /** By their numbers, except for computed ones, whose numbers depend on the threads. */
  int compareAlikeInEachRun(int a, int b) {
    return Math.min(a, b) < given.size() ? a - b : compare(a, b);
  }

  private synchronized int add(Value element) {
    if (!giving) {
      Integer meanwhile = computed.get(element);
      if (meanwhile != null) {
        return meanwhile;
      }
      characters += Math.max(SHORTEST, length(element));
      budget.require(Limit.COMPUTED, characters);
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    Value[] all = values;
    all[size] = element;
    if (giving) {
      given.put(element, size);
    } else {
      computed.put(element, size);
    }
    return size++;
  }

  /** A long fraction counts for more, as the work of reducing it grows with the square. */
  private static long length(Value element) {
    if (element instanceof Num number) {
      return number.digits() * (number.isInteger() ? 1 : 1 + number.digits() / 100);
    }
    return element.display().length();
  }

  private synchronized int[] rank() {
    if (ranks.length == 0) {
      Value[] all = values;
      int[] sorted = IntStream.range(0, given.size()).toArray();
      IntArrays.quickSort(sorted, (a, b) -> Element.ORDER.compare(all[a], all[b]));
      int[] positions = new int[sorted.length];
      IntStream.range(0, sorted.length).forEach(rank -> positions[sorted[rank]] = rank);
      ranks = positions;
    }
    return ranks;
  }
}
