package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.graphs.PackedRows;

/**
 * For each value of some columns of a table, the distinct values of some others. It changes only
 * when told to, so during a round it shows the store as it stood.
 */
final class Index {
  private static final int[] EMPTY = {1};
  private static final int FEW = 8;

  private final int[] valueColumns;
  private final int[] columns;
  private final ShardedTable table;
  private final PackedRows keys;
  private ShardedTable.Bookmark bookmark;
  private final IntArrayList counts = new IntArrayList();

  /** Each bucket starts with the offset of its end; its values follow, row after row. */
  private final List<int[]> buckets = new ArrayList<>();

  /** Needed only where columns are left out, so that two rows may look the same. */
  private @Nullable PackedRows listed;

  private final int[] scratch;

  /** The rows taken in, and how many of those have been removed since. */
  private long taken;

  private long removed;

  Index(ShardedTable table, IntList keyColumns, IntList valueColumns) {
    this.valueColumns = valueColumns.toIntArray();
    this.columns = IntStream.concat(keyColumns.intStream(), valueColumns.intStream()).toArray();
    this.table = table;
    this.bookmark = table.new Bookmark();
    this.keys = new PackedRows(keyColumns.size());
    this.listed = columns.length < table.width() ? new PackedRows(columns.length) : null;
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

  void catchUp() {
    if (removed > FEW && 2 * removed > taken) {
      clear();
    }
    Chunk.forEach(bookmark.advance(), this::add);
  }

  void discount(int[] cells, int at) {
    removed++;
    int key = keys.find(project(cells, at), 0);
    counts.set(key, counts.getInt(key) - 1);
  }

  long bytes() {
    return keys.bytes()
        + 4L * counts.elements().length
        + buckets.stream().mapToLong(bucket -> 20 + 4L * bucket.length).sum()
        + (listed == null ? 0 : listed.bytes());
  }

  /** Starts anew, so that scans do not spend their time on rows that are gone. */
  private void clear() {
    bookmark = table.new Bookmark();
    Arrays.fill(counts.elements(), 0);
    Collections.fill(buckets, EMPTY);
    listed = listed == null ? null : new PackedRows(columns.length);
    taken = 0;
    removed = 0;
  }

  private void add(int[] cells, int at) {
    taken++;
    int key = keys.intern(project(cells, at), 0);
    if (key == counts.size()) {
      counts.add(0);
    }
    counts.set(key, counts.getInt(key) + 1);
    if (valueColumns.length > 0 && (listed == null || listed.size() == listed.intern(scratch, 0))) {
      list(key);
    }
  }

  private void list(int key) {
    if (key == buckets.size()) {
      buckets.add(EMPTY);
    }
    int[] bucket = buckets.get(key);
    int end = bucket[0] + valueColumns.length;
    if (end > bucket.length) {
      bucket = Arrays.copyOf(bucket, end + end / 2);
      buckets.set(key, bucket);
    }
    System.arraycopy(
        scratch, columns.length - valueColumns.length, bucket, bucket[0], valueColumns.length);
    bucket[0] = end;
  }

  private int[] project(int[] cells, int at) {
    for (int i = 0; i < columns.length; i++) {
      scratch[i] = cells[at + columns[i]];
    }
    return scratch;
  }
}
