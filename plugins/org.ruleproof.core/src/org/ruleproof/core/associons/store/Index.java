package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.limits.Workers;

/**
 * For each value of some columns of a table, the distinct values of some others. It changes only
 * when told to, so during a round it shows the store as it stood.
 */
final class Index {
  private static final int FEW = 8;

  /** From this many rows on, an index is larger than a core's cache. */
  private static final int LARGE = 50_000;

  private final ShardedTable table;
  private final int[] columns;
  private final int keyWidth;

  /**
   * Where the key has the column by which the table is split, if the index is split likewise; else
   * -1. Then a shard fills a part, so threads do not meet.
   */
  private final int splitAt;

  private final IndexPart[] parts;
  private ShardedTable.Bookmark bookmark;

  /** The rows taken in, and how many of those have been removed since. */
  private long taken;

  private long removed;

  Index(ShardedTable table, IntList keyColumns, IntList valueColumns) {
    this.table = table;
    this.columns = IntStream.concat(keyColumns.intStream(), valueColumns.intStream()).toArray();
    this.keyWidth = keyColumns.size();
    this.splitAt = table.size() < LARGE ? -1 : keyColumns.indexOf(table.shardColumn());
    this.parts = new IndexPart[splitAt < 0 ? 1 : ShardedTable.SHARDS];
    this.bookmark = clear();
  }

  boolean contains(int[] key) {
    return part(key, splitAt).contains(key);
  }

  /** The offset of its end, and then the values for the key, row after row. */
  int[] bucket(int[] key) {
    return part(key, splitAt).bucket(key);
  }

  boolean isLarge() {
    return taken >= LARGE;
  }

  void catchUp() {
    takeRows().forEach(this::add);
  }

  void catchUp(Workers workers) {
    List<Chunk> rows = takeRows();
    Chunk.share(rows, splitAt < 0 ? 0 : 1, workers, thread -> this::add);
  }

  void discount(int[] cells, int at) {
    removed++;
    part(cells, at + table.shardColumn()).discount(cells, at);
  }

  long bytes() {
    return Arrays.stream(parts).mapToLong(IndexPart::bytes).sum();
  }

  private List<Chunk> takeRows() {
    // Starts anew, so that scans do not spend their time on rows that are gone.
    if (removed > FEW && 2 * removed > taken) {
      bookmark = clear();
    }
    List<Chunk> rows = bookmark.advance();
    taken += Chunk.count(rows);
    return rows;
  }

  private ShardedTable.Bookmark clear() {
    Arrays.setAll(parts, i -> new IndexPart(columns, keyWidth, table.width()));
    taken = 0;
    removed = 0;
    return table.new Bookmark();
  }

  private void add(Chunk chunk) {
    IndexPart part = part(chunk.cells, chunk.from * chunk.width + table.shardColumn());
    for (int row = chunk.from; row < chunk.to; row++) {
      part.add(chunk.cells, row * chunk.width);
    }
  }

  private IndexPart part(int[] cells, int at) {
    return parts[splitAt < 0 ? 0 : ShardedTable.shardFor(cells[at])];
  }
}
