package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.graphs.PackedRows;

/** The keys of an {@link Index} that one thread at a time fills, each with its count and values. */
final class IndexPart {
  private static final int[] EMPTY = {1};

  private final int valueWidth;
  private final int[] columns;
  private final PackedRows keys;
  private final IntArrayList counts = new IntArrayList();

  /** Each bucket starts with the offset of its end; its values follow, row after row. */
  private final List<int[]> buckets = new ArrayList<>();

  /** Needed only where columns are left out, so that two rows may look the same. */
  private final @Nullable PackedRows listed;

  private final int[] scratch;

  /** The columns are those of the key, and then those of the values. */
  IndexPart(int[] columns, int keyWidth, int tableWidth) {
    this.valueWidth = columns.length - keyWidth;
    this.columns = columns;
    this.keys = new PackedRows(keyWidth);
    this.listed = columns.length < tableWidth ? new PackedRows(columns.length) : null;
    this.scratch = new int[columns.length];
  }

  boolean contains(int[] key) {
    int found = keys.find(key, 0);
    return found >= 0 && counts.getInt(found) > 0;
  }

  int[] bucket(int[] key) {
    int found = keys.find(key, 0);
    return found < 0 ? EMPTY : buckets.get(found);
  }

  void discount(int[] cells, int at) {
    int key = keys.find(project(cells, at), 0);
    counts.set(key, counts.getInt(key) - 1);
  }

  long bytes() {
    return keys.bytes()
        + 4L * counts.elements().length
        + buckets.stream().mapToLong(bucket -> 20 + 4L * bucket.length).sum()
        + (listed == null ? 0 : listed.bytes());
  }

  void add(int[] cells, int at) {
    int key = keys.intern(project(cells, at), 0);
    if (key == counts.size()) {
      counts.add(0);
    }
    counts.set(key, counts.getInt(key) + 1);
    if (valueWidth > 0 && (listed == null || listed.size() == listed.intern(scratch, 0))) {
      list(key);
    }
  }

  private void list(int key) {
    if (key == buckets.size()) {
      buckets.add(EMPTY);
    }
    int[] bucket = buckets.get(key);
    int end = bucket[0] + valueWidth;
    if (end > bucket.length) {
      bucket = Arrays.copyOf(bucket, end + end / 2);
      buckets.set(key, bucket);
    }
    System.arraycopy(scratch, columns.length - valueWidth, bucket, bucket[0], valueWidth);
    bucket[0] = end;
  }

  private int[] project(int[] cells, int at) {
    for (int i = 0; i < columns.length; i++) {
      scratch[i] = cells[at + columns[i]];
    }
    return scratch;
  }
}
