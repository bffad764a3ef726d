package org.ruleproof.core.dataflow;

import java.util.Arrays;

/**
 * Packs configurations into words, as their difference from the initial one. A cell of a
 * configuration has as few bits as its values have needed so far. When it needs more it gets a
 * further field, in which the older states rightly have zeros, so none is ever packed again.
 */
final class Packing {
  /** Some bits of a cell, from {@code offset} up, and where they are kept. */
  private record BitField(int cell, int offset, int mask, int word, int shift) {}

  private final int[] initial;
  private final int[] bits;
  private final BitField[][] fieldsOf;
  private BitField[] fields = {};
  private int used;

  Packing(int[] initial) {
    this.initial = initial.clone();
    this.bits = new int[initial.length];
    this.fieldsOf = new BitField[initial.length][0];
  }

  int words() {
    return Math.max(1, (used + Long.SIZE - 1) / Long.SIZE);
  }

  /** Whether a cell has the bits for a change, which is the exclusive or of its two values. */
  boolean fits(int cell, int change) {
    return change >>> bits[cell] == 0;
  }

  /** Gives a cell the bits for a change that does not fit. */
  void widen(int cell, int change) {
    int needed = Integer.SIZE - Integer.numberOfLeadingZeros(change);
    int width =
        Math.min(Math.max(Math.max(2, needed), 3 * bits[cell]), Integer.SIZE - 1) - bits[cell];
    if (used % Long.SIZE + width > Long.SIZE) {
      used = words() * Long.SIZE;
    }
    BitField field =
        new BitField(cell, bits[cell], (1 << width) - 1, used / Long.SIZE, used % Long.SIZE);
    fields = with(fields, field);
    fieldsOf[cell] = with(fieldsOf[cell], field);
    bits[cell] += width;
    used += width;
  }

  private static BitField[] with(BitField[] some, BitField another) {
    BitField[] more = Arrays.copyOf(some, some.length + 1);
    more[some.length] = another;
    return more;
  }

  void change(long[] row, int cell, int change) {
    BitField[] own = fieldsOf[cell];
    for (int i = 0, rest = change; rest != 0; i++) {
      BitField field = own[i];
      rest &= ~(field.mask << field.offset);
      row[field.word] ^= (long) ((change >>> field.offset) & field.mask) << field.shift;
    }
  }

  void unpack(long[] row, int[] configuration) {
    System.arraycopy(initial, 0, configuration, 0, initial.length);
    for (BitField field : fields) {
      configuration[field.cell] ^=
          ((int) (row[field.word] >>> field.shift) & field.mask) << field.offset;
    }
  }
}
