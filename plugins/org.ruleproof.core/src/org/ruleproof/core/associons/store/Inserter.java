package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.graphs.PackedRows;

/** One thread's way into a table that others fill too. It takes a shard's lock once for a batch. */
public final class Inserter implements Sink {
  private static final int BATCH = 256;

  /** Bounds what is wasted on a shard that stays smaller than the one before it. */
  private static final int MOST_EXPECTED = 1 << 15;

  private final ShardedTable table;
  private final int[] output;
  private final int shardRegister;
  private final IntConsumer onGrowth;
  private final int[][] batches = new int[ShardedTable.SHARDS][];
  private final @Nullable PackedRows[] known = new PackedRows[ShardedTable.SHARDS];
  private final int[] counts = new int[ShardedTable.SHARDS];
  private final IntArrayList pending = new IntArrayList();
  private int lastShard = -1;
  private int lastSize;
  private int expected;

  /** Whether most rows of the last batch were there already. */
  private boolean repeating;

  /**
   * Inserts one row for each solution.
   *
   * @param output for each column, the register that fills it
   * @param onGrowth told how many rows of a batch were new
   */
  public Inserter(ShardedTable table, int[] output, IntConsumer onGrowth) {
    this.table = table;
    this.output = output;
    this.shardRegister = output.length == 0 ? -1 : output[table.shardColumn()];
    this.onGrowth = onGrowth;
  }

  @Override
  public void accept(int[] registers) {
    int shard = shardOf(registers);
    int count = counts[shard];
    int[] batch = batches[shard];
    if (count == 0 || count == BATCH) {
      batch = start(shard);
      count = 0;
    }
    Registers.gather(registers, output, batch, count * output.length);
    counts[shard] = count + 1;
  }

  /** The innermost loop of most joins. Its rows differ in one column, and so share a shard. */
  @Override
  public void acceptEach(int[] cells, int from, int to, int register, int[] registers) {
    int shard = shardOf(registers);
    int count = counts[shard];
    boolean pairs =
        output.length == 2
            && output[1 - table.shardColumn()] == register
            && register != shardRegister;
    if (!pairs || count == 0 || count + to - from > BATCH) {
      Sink.super.acceptEach(cells, from, to, register, registers);
      return;
    }
    int[] batch = batches[shard];
    int fixed = registers[shardRegister];
    int side = output[0] == register ? 0 : 1;
    for (int at = from, put = 2 * count; at < to; at++, put += 2) {
      batch[put + side] = cells[at];
      batch[put + 1 - side] = fixed;
    }
    counts[shard] = count + to - from;
  }

  private int shardOf(int[] registers) {
    return shardRegister < 0 ? 0 : ShardedTable.shardFor(registers[shardRegister]);
  }

  @Override
  public void flush() {
    for (int i = 0; i < pending.size(); i++) {
      insert(pending.getInt(i));
    }
    pending.clear();
  }

  private int[] start(int shard) {
    if (counts[shard] == BATCH) {
      insert(shard);
    } else {
      pending.add(shard);
    }
    if (batches[shard] == null) {
      batches[shard] = new int[BATCH * output.length];
    }
    return batches[shard];
  }

  private PackedRows rowsOf(int shard) {
    PackedRows rows = known[shard];
    if (rows == null) {
      synchronized (table) {
        rows = table.shard(shard);
      }
      known[shard] = rows;
    }
    return rows;
  }

  private void insert(int shard) {
    PackedRows rows = rowsOf(shard);
    int[] batch = batches[shard];
    int count = counts[shard];
    int added;
    if (shard != lastShard) {
      lastShard = shard;
      expected = Math.min(lastSize, MOST_EXPECTED);
    }
    synchronized (rows) {
      int before = rows.size();
      // Shards are often filled one after another, and end up much alike.
      if (before >= BATCH) {
        rows.expect(expected);
      }
      int left = repeating ? rows.thinOut(batch, count) : count;
      for (int row = 0; row < left; row++) {
        rows.intern(batch, row * output.length);
      }
      lastSize = rows.size();
      added = lastSize - before;
    }
    counts[shard] = 0;
    repeating = 2 * added < count;
    if (added > 0) {
      onGrowth.accept(added);
    }
  }
}
