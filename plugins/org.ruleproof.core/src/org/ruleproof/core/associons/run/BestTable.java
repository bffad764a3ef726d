package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The best element of each group. Every solution asks for it, so an entry lies beside its key, and
 * keys with neighbouring numbers lie beside each other.
 */
final class BestTable {
  static final int NONE = -1;

  // The cells of an entry. It is unused while the second is 0.
  private static final int BEST = 0;
  private static final int STATE = 1;
  private static final int KEY = 2;

  // The state is these bits, and above them the number of improvements.
  private static final int USED = 1;
  private static final int IMPROVED = 2;
  private static final int ONCE = 4;

  /** For each group that was improved: its element before, a spare cell, and its key. */
  private final IntArrayList improved = new IntArrayList();

  private final int width;
  private int bits = 3;
  private int size;
  private int[] cells;

  BestTable(int width) {
    this.width = width;
    this.cells = new int[(KEY + width) << bits];
  }

  int size() {
    return size;
  }

  /** For the key that starts at an offset of an array. Threads may ask while none changes it. */
  int best(int[] key, int at) {
    int entry = search(key, at);
    return cells[entry + STATE] == 0 ? NONE : cells[entry + BEST];
  }

  /** Notes an element that is in the store. */
  void put(int[] key, int element) {
    int entry = enter(key, 0);
    cells[entry + BEST] = element;
  }

  /** Gives a group a better element, and tells how often that was done before. */
  int improve(int[] key, int at, int element) {
    int entry = enter(key, at);
    int state = cells[entry + STATE];
    if ((state & IMPROVED) == 0) {
      improved.addElements(improved.size(), cells, entry, KEY + width);
    }
    cells[entry + BEST] = element;
    cells[entry + STATE] = (state | IMPROVED) + ONCE;
    return state / ONCE;
  }

  /**
   * For each group improved since the last call: its element then, its element now, and its key.
   */
  int[] takeImproved() {
    int[] changes = improved.toIntArray();
    improved.clear();
    for (int at = 0; at < changes.length; at += KEY + width) {
      int entry = search(changes, at + KEY);
      changes[at + 1] = cells[entry + BEST];
      cells[entry + STATE] &= ~IMPROVED;
    }
    return changes;
  }

  /** Takes back the elements, and leaves the numbers of improvements. */
  void forget() {
    for (int entry = 0; entry < cells.length; entry += KEY + width) {
      cells[entry + BEST] = NONE;
    }
  }

  private int enter(int[] key, int at) {
    if (2 * size > 1 << bits) {
      grow();
    }
    int entry = search(key, at);
    if (cells[entry + STATE] == 0) {
      size++;
      cells[entry + BEST] = NONE;
      cells[entry + STATE] = USED;
      System.arraycopy(key, at, cells, entry + KEY, width);
    }
    return entry;
  }

  /** Double hashing, since runs of neighbours would make linear probing slow. */
  private int search(int[] key, int at) {
    int hash = 0;
    for (int i = 0; i < width; i++) {
      hash = hash * 0x9E3779B9 + key[at + i];
    }
    int step = (hash * 0x85EBCA6B) >>> (Integer.SIZE - bits) | 1;
    for (int slot = hash + (hash >>> bits) * 0x9E3779B9; ; slot += step) {
      int entry = (slot & ((1 << bits) - 1)) * (KEY + width);
      if (cells[entry + STATE] == 0 || hasKey(entry, key, at)) {
        return entry;
      }
    }
  }

  private boolean hasKey(int entry, int[] key, int at) {
    return width == 1
        ? cells[entry + KEY] == key[at]
        : Arrays.equals(cells, entry + KEY, entry + KEY + width, key, at, at + width);
  }

  private void grow() {
    int[] old = cells;
    cells = new int[Math.multiplyExact(old.length, 2)];
    bits++;
    for (int entry = 0; entry < old.length; entry += KEY + width) {
      if (old[entry + STATE] != 0) {
        System.arraycopy(old, entry, cells, search(old, entry + KEY), KEY + width);
      }
    }
  }
}
