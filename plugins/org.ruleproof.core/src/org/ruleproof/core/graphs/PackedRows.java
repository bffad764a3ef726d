package org.ruleproof.core.graphs;

import java.util.Arrays;

/** A set of rows of one width, numbered as they were added and kept end to end in one array. */
public final class PackedRows {
  private final int width;
  private int[] cells;
  private int size;

  /**
   * Open addressing, at most half full. A slot is 0, or a row's number plus one below some bits of
   * its hash, which spare most looks at rows that do not match.
   */
  private int[] slots = new int[4];

  /** Leaves the highest bits of a hash, which are the best mixed, as the number of a slot. */
  private int shift = Long.SIZE - 2;

  public PackedRows(int width) {
    this.width = width;
    this.cells = new int[2 * width];
  }

  public int size() {
    return size;
  }

  public int get(int row, int column) {
    return cells[row * width + column];
  }

  /** The number of the row that starts at an offset of an array, or -1. */
  public int find(int[] source, int at) {
    return rowIn(slotOf(hash(source, at), source, at));
  }

  /** The number of the row that starts at an offset of an array, which is added if it is new. */
  public int intern(int[] source, int at) {
    long hash = hash(source, at);
    int slot = slotOf(hash, source, at);
    return slots[slot] != 0 ? rowIn(slot) : append(slot, hash, source, at);
  }

  /**
   * Takes most rows that are present out of a batch, and tells how many rows are left at its start.
   * Where new and old rows are mixed this is quicker than {@link #intern}, as it takes no branch on
   * what it finds. It looks only at pairs, and only in their first slot.
   */
  public int thinOut(int[] pairs, int count) {
    if (width != 2 || size == 0) {
      return count;
    }
    int left = 0;
    for (int at = 0; at < 2 * count; at += 2) {
      int first = pairs[at];
      int second = pairs[at + 1];
      int row = rowIn((int) (mix(mix(0, first), second) >>> shift));
      int start = 2 * (row & ~(row >> 31));
      int differing = (cells[start] ^ first) | (cells[start + 1] ^ second);
      pairs[2 * left] = first;
      pairs[2 * left + 1] = second;
      left += (differing | -differing) >>> 31;
    }
    return left;
  }

  /** Makes room for so many rows at once, if that spares growing more than twice. */
  public void expect(int rows) {
    if (rows > slots.length && rows * width > cells.length) {
      cells = Arrays.copyOf(cells, rows * width);
      rehash(4 * Integer.highestOneBit(rows - 1));
    }
  }

  /** Removes a row that is present. The last row takes its number. */
  public void remove(int[] source, int at) {
    int hole = slotOf(hash(source, at), source, at);
    int row = rowIn(hole);
    int mask = slots.length - 1;
    for (int next = (hole + 1) & mask; slots[next] != 0; next = (next + 1) & mask) {
      int home = (int) (hash(cells, rowIn(next) * width) >>> shift);
      if (((next - home) & mask) >= ((next - hole) & mask)) {
        slots[hole] = slots[next];
        hole = next;
      }
    }
    slots[hole] = 0;
    if (row < --size) {
      long hash = hash(cells, size * width);
      slots[slotOf(hash, cells, size * width)] = tag(hash) | (row + 1);
      System.arraycopy(cells, size * width, cells, row * width, width);
    }
  }

  /** The rows, end to end. Adding more does not disturb whoever reads those that are there. */
  public int[] cells() {
    return cells;
  }

  /** The size of its arrays. */
  public long bytes() {
    return 4L * cells.length + 4L * slots.length;
  }

  private int append(int slot, long hash, int[] source, int at) {
    int end = Math.multiplyExact(size + 1, width);
    if (end > cells.length) {
      cells = Arrays.copyOf(cells, Math.addExact(end, end / 2));
    }
    if (width == 2) {
      cells[end - 2] = source[at];
      cells[end - 1] = source[at + 1];
    } else {
      System.arraycopy(source, at, cells, end - width, width);
    }
    size++;
    slots[slot] = tag(hash) | size;
    if (2 * size > slots.length) {
      rehash(2 * slots.length);
    }
    return size - 1;
  }

  private void rehash(int capacity) {
    slots = new int[capacity];
    shift = Long.SIZE - Integer.numberOfTrailingZeros(capacity);
    int mask = slots.length - 1;
    for (int row = 0; row < size; row++) {
      long hash = hash(cells, row * width);
      int slot = (int) (hash >>> shift);
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = tag(hash) | (row + 1);
    }
  }

  private int slotOf(long hash, int[] source, int at) {
    int mask = slots.length - 1;
    int tag = tag(hash);
    int slot = (int) (hash >>> shift);
    while (slots[slot] != 0
        && ((slots[slot] & ~mask) != tag || !isAt(rowIn(slot) * width, source, at))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int rowIn(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  private int tag(long hash) {
    return (int) hash & -slots.length;
  }

  // Here and in `hash`, rows of one or two cells are spared a loop that costs more than its body.
  private boolean isAt(int start, int[] source, int at) {
    if (width == 1 || width == 2) {
      return cells[start] == source[at] && cells[start + width - 1] == source[at + width - 1];
    }
    for (int i = 0; i < width; i++) {
      if (cells[start + i] != source[at + i]) {
        return false;
      }
    }
    return true;
  }

  private long hash(int[] source, int at) {
    if (width == 1 || width == 2) {
      return mix(mix(0, source[at]), source[at + width - 1]);
    }
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = mix(hash, source[at + i]);
    }
    return hash;
  }

  private static long mix(long hash, int cell) {
    return (Long.rotateLeft(hash, 23) + cell) * 0x9E3779B97F4A7C15L;
  }
}
