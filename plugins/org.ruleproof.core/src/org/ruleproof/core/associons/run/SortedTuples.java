package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.values.Value;

/** The tuples of one relation in order, kept as columns of ranks and made into values on demand. */
final class SortedTuples extends AbstractList<List<Value>> implements RandomAccess {
  /** Fills the rest of a tuple that is shorter than others of its relation. */
  private static final int NONE = -1;

  private final int[][] columns;
  private final Value[] byRank;
  private int size;

  private SortedTuples(int width, int capacity, Value[] byRank) {
    this.columns = new int[width][capacity];
    this.byRank = byRank;
  }

  static List<List<Value>> of(Store store, Set<Store.Shape> shapes, long count) {
    int width = shapes.stream().mapToInt(shape -> shape.arity() - 1).max().orElse(0);
    SortedTuples tuples = new SortedTuples(width, Math.toIntExact(count), store.sorted());
    shapes.forEach(shape -> tuples.gather(store, shape));
    if (width > 0) {
      IntArrays.radixSort(tuples.columns);
    }
    return tuples;
  }

  private void gather(Store store, Store.Shape shape) {
    int[] ranks = store.ranks();
    Store.Shape home = store.shape(shape.name(), shape.arity());
    int first = 1 - home.skipped();
    Chunk.forEach(
        store.table(home).rows(),
        (cells, at) -> {
          if (first == 0 || cells[at] == shape.name()) {
            for (int i = 0; i < columns.length; i++) {
              columns[i][size] = i < shape.arity() - 1 ? ranks[cells[at + first + i]] : NONE;
            }
            size++;
          }
        });
  }

  @Override
  public List<Value> get(int index) {
    Objects.checkIndex(index, size);
    List<Value> tuple = new ArrayList<>(columns.length);
    for (int i = 0; i < columns.length && columns[i][index] != NONE; i++) {
      tuple.add(byRank[columns[i][index]]);
    }
    return tuple;
  }

  @Override
  public int size() {
    return size;
  }
}
