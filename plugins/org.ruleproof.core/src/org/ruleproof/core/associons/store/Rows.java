package org.ruleproof.core.associons.store;

import java.util.Arrays;

/** A set of rows of one width, numbered as they were added and kept end to end in one array. */
public final class Rows {
  private final int width;
  private int[] cells;
  private int size;

  /** Open addressing, at most half full: a row's number plus one, or 0. */
  private int[] slots = new int[4];

  public Rows(int width) {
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
    return slots[slotOf(source, at)] - 1;
  }

  /** The number of the row that starts at an offset of an array, which is added if it is new. */
  public int intern(int[] source, int at) {
    int slot = slotOf(source, at);
    return slots[slot] != 0 ? slots[slot] - 1 : append(slot, source, at);
  }

  /** Removes a row that is present. The last row takes its number. */
  void remove(int[] source, int at) {
    int hole = slotOf(source, at);
    int row = slots[hole] - 1;
    int mask = slots.length - 1;
    for (int next = (hole + 1) & mask; slots[next] != 0; next = (next + 1) & mask) {
      int home = hash(cells, (slots[next] - 1) * width) & mask;
      if (((next - home) & mask) >= ((next - hole) & mask)) {
        slots[hole] = slots[next];
        hole = next;
      }
    }
    slots[hole] = 0;
    if (row < --size) {
      slots[slotOf(cells, size * width)] = row + 1;
      System.arraycopy(cells, size * width, cells, row * width, width);
    }
  }

  /** The rows from one number on. Adding more does not disturb whoever reads these. */
  Chunk from(int row) {
    return new Chunk(cells, width, row, size);
  }

  long bytes() {
    return 4L * cells.length + 4L * slots.length;
  }

  private int append(int slot, int[] source, int at) {
    int end = Math.multiplyExact(size + 1, width);
    if (end > cells.length) {
      cells = Arrays.copyOf(cells, Math.addExact(end, end / 2));
    }
    for (int i = 0; i < width; i++) {
      cells[end - width + i] = source[at + i];
    }
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    int[] larger = new int[2 * slots.length];
    int mask = larger.length - 1;
    for (int row = 0; row < size; row++) {
      int slot = hash(cells, row * width) & mask;
      while (larger[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      larger[slot] = row + 1;
    }
    slots = larger;
  }

  private int slotOf(int[] source, int at) {
    int mask = slots.length - 1;
    int slot = hash(source, at) & mask;
    while (slots[slot] != 0 && !isAt((slots[slot] - 1) * width, source, at)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  // Here and in `hash`, pairs are spared a loop that costs more than its body.
  private boolean isAt(int start, int[] source, int at) {
    if (width == 2) {
      return cells[start] == source[at] && cells[start + 1] == source[at + 1];
    }
    for (int i = 0; i < width; i++) {
      if (cells[start + i] != source[at + i]) {
        return false;
      }
    }
    return true;
  }

  private int hash(int[] source, int at) {
    if (width == 2) {
      return (int) (mix(mix(0, source[at]), source[at + 1]) >>> 32);
    }
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = mix(hash, source[at + i]);
    }
    return (int) (hash >>> 32);
  }

  private static long mix(long hash, int cell) {
    return (Long.rotateLeft(hash, 23) + cell) * 0x9E3779B97F4A7C15L;
  }
}
