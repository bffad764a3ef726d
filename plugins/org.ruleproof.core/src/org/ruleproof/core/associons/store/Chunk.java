package org.ruleproof.core.associons.store;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/** Consecutive rows of a table: the unit of work for one thread. */
public final class Chunk {
  /** Takes the row that starts at an offset of an array. */
  public interface Visitor {
    void visit(int[] cells, int at);
  }

  final int[] cells;
  final int width;
  final int from;
  final int to;

  Chunk(int[] cells, int width, int from, int to) {
    this.cells = cells;
    this.width = width;
    this.from = from;
    this.to = to;
  }

  public static void forEach(List<Chunk> chunks, Visitor visitor) {
    for (Chunk chunk : chunks) {
      for (int row = chunk.from; row < chunk.to; row++) {
        visitor.visit(chunk.cells, row * chunk.width);
      }
    }
  }

  /** The rows in order, as an array for each column. */
  public static int[][] sortedColumns(List<Chunk> chunks, int width) {
    int[][] columns = new int[width][Math.toIntExact(count(chunks))];
    int[] row = {0};
    forEach(
        chunks,
        (cells, at) -> {
          for (int i = 0; i < width; i++) {
            columns[i][row[0]] = cells[at + i];
          }
          row[0]++;
        });
    if (width > 0) {
      IntArrays.radixSort(columns);
    }
    return columns;
  }

  public static long count(List<Chunk> chunks) {
    long count = 0;
    for (Chunk chunk : chunks) {
      count += chunk.to - chunk.from;
    }
    return count;
  }
}
