package org.ruleproof.core.dataflow;

import java.util.Arrays;

/**
 * The configurations that have been reached, packed into bytes in the order of their arrival, which
 * makes them the queue of a breadth-first search too. A state is known by its address.
 */
final class StateSet {
  /** The address of the first state. */
  static final long FIRST = 0;

  private static final int PAGE_BITS = 20;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int ADDRESS_BITS = 34;
  private static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;
  private static final int HASH_BITS = Long.SIZE - ADDRESS_BITS;

  private static final int BATCH = 64;

  private final int width;
  private final int[][] offered;
  private final long[] parents = new long[BATCH];
  private final long[] hashes = new long[BATCH];
  private final long[] glimpses = new long[BATCH];
  private int waiting;
  private byte[][] pages = new byte[1][];
  private long end;
  private long cursor;
  private int size;

  /** Open addressing. A slot holds a hash above an address plus one, so most misses stop here. */
  private long[] slots = new long[1 << 8];

  StateSet(int width) {
    this.width = width;
    this.offered = new int[BATCH][width];
  }

  int size() {
    return size;
  }

  /** The address that the next new state will have. */
  long end() {
    return end;
  }

  long bytes() {
    return end + 8L * slots.length;
  }

  /**
   * Adds a configuration that was reached from the state at an address, at the latest by the next
   * {@link #flush}.
   */
  void offer(int[] configuration, long parent) {
    System.arraycopy(configuration, 0, offered[waiting], 0, width);
    parents[waiting] = parent;
    hashes[waiting] = hash(configuration);
    if (++waiting == BATCH) {
      flush();
    }
  }

  void flush() {
    // A slot is seldom in the cache. Asked for together, they arrive in the time that one takes.
    for (int i = 0; i < waiting; i++) {
      glimpses[i] = slots[(int) hashes[i] & (slots.length - 1)];
    }
    for (int i = 0; i < waiting; i++) {
      add(offered[i], hashes[i], parents[i]);
    }
    waiting = 0;
  }

  private void add(int[] configuration, long hash, long parent) {
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (slots[slot] >>> ADDRESS_BITS == hash
          && isAt((slots[slot] & ADDRESS_MASK) - 1, configuration)) {
        return;
      }
    }
    long address = end;
    if (address >= ADDRESS_MASK || size == 1 << (HASH_BITS - 1)) {
      throw new OutOfMemoryError("no addresses are left");
    }
    slots[slot] = hash << ADDRESS_BITS | (address + 1);
    for (int number : configuration) {
      append(number);
    }
    append(address - parent);
    if (++size > slots.length / 4 * 3) {
      grow();
    }
  }

  /** Unpacks the state at an address, and returns the address of the one that arrived next. */
  long read(long address, int[] configuration) {
    cursor = address;
    for (int i = 0; i < width; i++) {
      configuration[i] = (int) next();
    }
    next();
    return cursor;
  }

  /** The state from which this one was first reached. */
  long parent(long address) {
    cursor = address;
    for (int i = 0; i < width; i++) {
      next();
    }
    return address - next();
  }

  private boolean isAt(long address, int[] configuration) {
    cursor = address;
    for (int number : configuration) {
      if (next() != number) {
        return false;
      }
    }
    return true;
  }

  /** Seven bits to a byte; the eighth says that more follow. */
  private void append(long number) {
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      appendByte((byte) (rest | 0x80));
    }
    appendByte((byte) rest);
  }

  private void appendByte(byte value) {
    int page = (int) (end >>> PAGE_BITS);
    int offset = (int) end++ & (PAGE - 1);
    if (offset == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new byte[PAGE];
    }
    pages[page][offset] = value;
  }

  private long next() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte value = pages[(int) (cursor >>> PAGE_BITS)][(int) cursor++ & (PAGE - 1)];
      number |= (value & 0x7FL) << shift;
      if (value >= 0) {
        return number;
      }
    }
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >>> ADDRESS_BITS) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
  }

  private static long hash(int[] configuration) {
    long hash = 0;
    for (int number : configuration) {
      hash = (Long.rotateLeft(hash, 23) + number) * 0x9E3779B97F4A7C15L;
    }
    return hash >>> ADDRESS_BITS;
  }
}
