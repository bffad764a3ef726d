package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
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
  private static final long[] NO_SLOTS = {};

  private final int width;
  private final int[][] offered;
  private final long[] parents = new long[BATCH];
  private final long[] hashes = new long[BATCH];
  private final long[] glimpses = new long[BATCH];
  private final LongArrayList turningPoints = new LongArrayList();
  private int waiting;

  /** The latest state that was seen to have a step to a later one. */
  private long advancing = -1;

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
    return end + 8L * (slots.length + turningPoints.size());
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
      long reached = add(offered[i], hashes[i], parents[i]);
      if (parents[i] != advancing) {
        noteStep(parents[i], reached);
      }
    }
    waiting = 0;
  }

  /** The states, in order, that have steps, but none to a state that arrived after them. */
  LongList turningPoints() {
    return turningPoints;
  }

  /** The steps from one state are offered together. */
  private void noteStep(long from, long to) {
    boolean noted = !turningPoints.isEmpty() && turningPoints.topLong() == from;
    if (to > from) {
      advancing = from;
      if (noted) {
        turningPoints.popLong();
      }
    } else if (!noted) {
      turningPoints.add(from);
    }
  }

  /** A small number for a state that is present, which holds until another is added. */
  int slotOf(int[] configuration) {
    return slotOf(configuration, hash(configuration));
  }

  long addressIn(int slot) {
    return (slots[slot] & ADDRESS_MASK) - 1;
  }

  /** Frees the hash table. States can still be read by their addresses. */
  void dropIndex() {
    slots = NO_SLOTS;
  }

  private int slotOf(int[] configuration, long hash) {
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    while (slots[slot] != 0
        && (slots[slot] >>> ADDRESS_BITS != hash || !isAt(addressIn(slot), configuration))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private long add(int[] configuration, long hash, long parent) {
    int slot = slotOf(configuration, hash);
    if (slots[slot] != 0) {
      return addressIn(slot);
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
    return address;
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
