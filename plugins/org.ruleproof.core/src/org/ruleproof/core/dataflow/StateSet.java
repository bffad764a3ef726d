package org.ruleproof.core.dataflow;

import java.util.Arrays;

/**
 * The packed configurations that have been reached, numbered in the order of their arrival, which
 * makes them the queue of a breadth-first search too. One thread may add while another reads those
 * that it has been told of.
 */
final class StateSet {
  static final int FIRST = 0;

  private static final int PAGE_BITS = 11;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int MOST = 1 << 29;
  private static final long[] NO_SLOTS = {};

  /** The rows of some states, end to end, and the state from which each was first reached. */
  static final class StatePage {
    private final int[] parents = new int[PAGE];
    private long[] rows;

    private StatePage(int words) {
      rows = new long[PAGE * words];
    }

    void read(int state, long[] row) {
      System.arraycopy(rows, (state & (PAGE - 1)) * row.length, row, 0, row.length);
    }
  }

  private volatile StatePage[] pages = new StatePage[1];
  private int words = 1;
  private int size;

  /** Open addressing. A slot holds a hash above a number plus one, so most misses stop here. */
  private long[] slots = new long[1 << 8];

  int size() {
    return size;
  }

  /** About what a state takes, with its share of the hash table. */
  static int bytesForOne(int words) {
    return Long.BYTES * (words + 2) + Integer.BYTES;
  }

  long bytes() {
    return (long) size * (Long.BYTES * words + Integer.BYTES) + (long) Long.BYTES * slots.length;
  }

  static boolean sharePage(int state, int other) {
    return state >> PAGE_BITS == other >> PAGE_BITS;
  }

  StatePage pageOf(int state) {
    return pages[state >>> PAGE_BITS];
  }

  int parent(int state) {
    return pageOf(state).parents[state & (PAGE - 1)];
  }

  /** Words of zeros at the end of a row do not change it. */
  static int hash(long[] rows, int at, int words) {
    long hash = 0;
    for (int i = at + words - 1; i >= at; i--) {
      hash = (hash + rows[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) (hash * 0x9E3779B97F4A7C15L >>> 32);
  }

  /** Brings the slot for a hash into the cache. */
  long glimpse(int hash) {
    return slots[hash & (slots.length - 1)];
  }

  /** The number of the state whose row starts at an offset, which is added if it is new. */
  int add(long[] rows, int at, int hash, int parent) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >>> 32) == hash && isAt((int) entry - 1, rows, at)) {
        return (int) entry - 1;
      }
      slot = (slot + 1) & mask;
    }
    int offset = size & (PAGE - 1);
    StatePage page = offset == 0 ? newPage() : pageOf(size);
    for (int i = 0; i < words; i++) {
      page.rows[offset * words + i] = rows[at + i];
    }
    page.parents[offset] = parent;
    slots[slot] = (long) hash << 32 | ++size;
    if (size > slots.length / 4 * 3) {
      grow();
    }
    return size - 1;
  }

  /** Lengthens every row with zeros. */
  void widen(int more) {
    for (int first = 0; first < size; first += PAGE) {
      StatePage page = pageOf(first);
      long[] wider = new long[PAGE * more];
      for (int i = 0; i < Math.min(PAGE, size - first); i++) {
        System.arraycopy(page.rows, i * words, wider, i * more, words);
      }
      page.rows = wider;
    }
    words = more;
  }

  /** Frees the hash table. States can still be read by their numbers. */
  void dropIndex() {
    slots = NO_SLOTS;
  }

  private boolean isAt(int state, long[] rows, int at) {
    long[] page = pageOf(state).rows;
    int start = (state & (PAGE - 1)) * words;
    for (int i = 0; i < words; i++) {
      if (page[start + i] != rows[at + i]) {
        return false;
      }
    }
    return true;
  }

  private StatePage newPage() {
    if (size == MOST) {
      throw new OutOfMemoryError("no numbers are left");
    }
    int number = size >>> PAGE_BITS;
    StatePage[] more = number < pages.length ? pages : Arrays.copyOf(pages, 2 * number);
    more[number] = new StatePage(words);
    pages = more;
    return more[number];
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
  }
}
