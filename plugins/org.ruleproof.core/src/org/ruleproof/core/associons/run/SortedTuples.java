package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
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
  private Value[] byRank = {};
  private int size;

  private SortedTuples(int width, int capacity) {
    this.columns = new int[width][capacity];
  }

  static List<List<Value>> of(Store store, Set<Store.Shape> shapes, long count) {
    int width = shapes.stream().mapToInt(shape -> shape.arity() - 1).max().orElse(0);
    SortedTuples tuples = new SortedTuples(width, Math.toIntExact(count));
    shapes.forEach(shape -> tuples.gather(store, shape));
    tuples.rank(store.elements());
    if (width > 0) {
      IntArrays.radixSort(tuples.columns);
    }
    return tuples;
  }

  private void gather(Store store, Store.Shape shape) {
    Store.Shape home = store.shape(shape.name(), shape.arity());
    int first = 1 - home.skipped();
    Chunk.forEach(
        store.table(home).rows(),
        (cells, at) -> {
          if (first == 0 || cells[at] == shape.name()) {
            for (int i = 0; i < columns.length; i++) {
              columns[i][size] = i < shape.arity() - 1 ? cells[at + first + i] : NONE;
            }
            size++;
          }
        });
  }

  /** Replaces each element by its position among those that occur. */
  private void rank(ElementTable elements) {
    Int2IntMap ranks = new Int2IntOpenHashMap();
    ranks.defaultReturnValue(NONE);
    Arrays.stream(columns)
        .flatMapToInt(Arrays::stream)
        .filter(cell -> cell != NONE)
        .forEach(cell -> ranks.put(cell, 0));
    int[] sorted = ranks.keySet().toIntArray();
    IntArrays.quickSort(sorted, elements::compare);
    byRank = Arrays.stream(sorted).mapToObj(elements::value).toArray(Value[]::new);
    for (int rank = 0; rank < sorted.length; rank++) {
      ranks.put(sorted[rank], rank);
    }
    for (int[] column : columns) {
      Arrays.setAll(column, row -> ranks.get(column[row]));
    }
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
