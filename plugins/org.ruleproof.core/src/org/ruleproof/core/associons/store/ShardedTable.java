package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.graphs.PackedRows;

/**
 * A set of rows, split into shards by one column. A shard is small enough to stay in a core's
 * cache, and threads that fill different shards do not meet. The order of rows means nothing.
 */
public final class ShardedTable {
  static final int SHARDS = 256;

  private final int width;
  private final int shardColumn;
  private final @Nullable PackedRows[] shards = new PackedRows[SHARDS];
  private final IntArrayList used = new IntArrayList();
  private final Map<List<IntList>, Index> indexes = new HashMap<>();
  private final List<TableChanges> followers = new ArrayList<>();
  private boolean mayShrink;

  /** How far a reader has come in each shard. Removing rows invalidates it. */
  public final class Bookmark {
    private final int[] seen = new int[SHARDS];

    /** The rows added since the last call. */
    public List<Chunk> advance() {
      List<Chunk> fresh = new ArrayList<>();
      for (int i = 0; i < used.size(); i++) {
        int number = used.getInt(i);
        PackedRows shard = shard(number);
        if (shard.size() > seen[number]) {
          fresh.add(new Chunk(shard, width, seen[number]));
        }
        seen[number] = shard.size();
      }
      return fresh;
    }
  }

  public ShardedTable(int width) {
    this(width, 0);
  }

  public ShardedTable(int width, int shardColumn) {
    this.width = width;
    this.shardColumn = shardColumn;
  }

  /** A table of no rows that is split like this one. */
  public ShardedTable emptyCopy() {
    return new ShardedTable(width, shardColumn);
  }

  public int width() {
    return width;
  }

  public long size() {
    return Chunk.count(rows());
  }

  public List<Chunk> rows() {
    return new Bookmark().advance();
  }

  public boolean contains(int[] row) {
    return contains(row, 0);
  }

  boolean contains(int[] cells, int at) {
    PackedRows shard = shards[shardOf(cells, at)];
    return shard != null && shard.find(cells, at) >= 0;
  }

  /** Adds a row, and tells whether it is new. Several threads need an {@link Inserter} each. */
  public boolean add(int[] row) {
    return add(row, 0);
  }

  boolean add(int[] cells, int at) {
    PackedRows shard = shard(shardOf(cells, at));
    int before = shard.size();
    return shard.intern(cells, at) == before;
  }

  /** The same for one of several threads, where an {@link Inserter} would tell too late. */
  public synchronized boolean addShared(int[] row) {
    return add(row);
  }

  /** Removes rows that are present. An index still lists them, but no longer counts them. */
  public void removeAll(List<Chunk> doomed) {
    followers.forEach(TableChanges::beforeRemoval);
    indexes.values().forEach(Index::catchUp);
    Chunk.forEach(
        doomed,
        (cells, at) -> {
          shard(shardOf(cells, at)).remove(cells, at);
          indexes.values().forEach(index -> index.discount(cells, at));
        });
    // Finds nothing new, but moves each bookmark back to the ends of the shards.
    indexes.values().forEach(Index::catchUp);
    followers.forEach(TableChanges::afterRemoval);
  }

  /** Is due before a join is planned, if rows may be removed while the plan is in use. */
  public void expectRemovals() {
    mayShrink = true;
  }

  public boolean mayShrink() {
    return mayShrink;
  }

  /** Tells of the changes from now on, until {@link #settle}. */
  public TableChanges follow() {
    followers.add(new TableChanges(this));
    return followers.get(followers.size() - 1);
  }

  /** Is due when no plan is in use any more. Indexes that may list removed rows are forgotten. */
  public void settle() {
    if (mayShrink) {
      indexes.clear();
    }
    mayShrink = false;
    followers.clear();
  }

  /** The size of its arrays and those of its indexes. */
  public long bytes() {
    return used.intStream().mapToLong(number -> shard(number).bytes()).sum()
        + indexes.values().stream().mapToLong(Index::bytes).sum();
  }

  Index index(IntList keys, IntList values) {
    return indexes.computeIfAbsent(List.of(keys, values), key -> new Index(this, keys, values));
  }

  int shardColumn() {
    return shardColumn;
  }

  /** By another factor than {@link PackedRows} uses, or a shard would crowd a few of its slots. */
  static int shardFor(int cell) {
    return (cell * 0x6A09E667) >>> 24;
  }

  PackedRows shard(int number) {
    PackedRows shard = shards[number];
    if (shard == null) {
      shard = new PackedRows(width);
      shards[number] = shard;
      used.add(number);
    }
    return shard;
  }

  private int shardOf(int[] cells, int at) {
    return width == 0 ? 0 : shardFor(cells[at + shardColumn]);
  }
}
