package org.ruleproof.core.equations.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The rows of a table, indexed by their keys. Heirs and threads may share them. */
public final class TableRows {
  private final HitPolicy policy;
  private final List<KeyedRow> rows;
  private final RowGroup index;
  private final int otherwise;
  private final BitSet empty = new BitSet();
  private final BitSet ranged = new BitSet();
  private final BitSet wild = new BitSet();
  private final BitSet named = new BitSet();
  private boolean hasSets;
  private volatile @Nullable Boolean orderMatters;

  public TableRows(HitPolicy policy, List<Type> types, List<KeyedRow> rows) {
    this.policy = policy;
    this.rows = List.copyOf(rows);
    boolean open = !rows.isEmpty() && rows.get(rows.size() - 1).otherwise();
    otherwise = open ? rows.size() - 1 : RowGroup.NONE;
    IntArrayList indexed = new IntArrayList();
    // A row with the keys of an earlier one is never first, and many such would all meet each
    // other.
    Set<KeyBox> seen = new HashSet<>();
    for (int row = 0; row < rows.size() && row != otherwise; row++) {
      KeyBox keys = rows.get(row).keys();
      for (int column = 0; column < types.size(); column++) {
        note(keys.column(column), column, types.get(column), row);
      }
      if (!empty.get(row) && (policy == HitPolicy.ALL || seen.add(keys))) {
        indexed.add(row);
      }
    }
    index = RowIndex.of(this.rows, indexed.toIntArray(), types.size());
  }

  private void note(Key key, int column, Type type, int row) {
    (key.isAny() ? wild : named).set(column);
    if (!key.isAny() && key.single() == null) {
      hasSets |= key.isListed();
      ranged.set(column, ranged.get(column) || !key.isListed());
      empty.set(row, empty.get(row) || key.closed(type).isEmpty());
    }
  }

  public List<KeyedRow> list() {
    return rows;
  }

  public KeyedRow get(int row) {
    return rows.get(row);
  }

  public int size() {
    return rows.size();
  }

  /** Whether a key of the row holds no value. */
  public boolean isEmpty(int row) {
    return empty.get(row);
  }

  /** Whether a column has no ranges, and not only wildcards. */
  public boolean isList(int column) {
    return (named.get(column) || !wild.get(column)) && !ranged.get(column);
  }

  /** Whether some row takes more than single keys and ranges. */
  public boolean hasWildcardsOrSets() {
    return hasSets || !wild.isEmpty();
  }

  /** The first row that fits, or -1. */
  int first(Value[] keys) {
    int first = Math.min(index.first(keys), otherwise);
    return first == RowGroup.NONE ? -1 : first;
  }

  /** The rows that fit, in order. Only for {@link HitPolicy#ALL} are these all of them. */
  int[] fitting(List<Value> keys) {
    int[] fitting = meeting(KeyBox.only(keys), rows.size());
    return fitting.length == 0 && otherwise != RowGroup.NONE ? new int[] {otherwise} : fitting;
  }

  /** The earlier rows that share keys with one, in order; of those with equal keys, the first. */
  public int[] overlapping(int row) {
    return row == otherwise || empty.get(row) ? new int[0] : meeting(rows.get(row).keys(), row);
  }

  /** Those of them that may give another value. */
  public int[] conflicting(int row) {
    return Arrays.stream(overlapping(row))
        .filter(earlier -> !rows.get(earlier).agreesWith(rows.get(row)))
        .toArray();
  }

  /** Whether the same rows in another order might give other values. */
  public boolean orderMatters() {
    Boolean known = orderMatters;
    if (known == null) {
      known =
          policy == HitPolicy.ALL
              || IntStream.range(0, rows.size()).anyMatch(row -> conflicting(row).length > 0);
      orderMatters = known;
    }
    return known;
  }

  private int[] meeting(KeyBox box, int before) {
    IntArrayList found = new IntArrayList();
    index.meeting(
        box,
        row -> {
          if (row < before) {
            found.add(row);
          }
        });
    int[] ordered = found.toIntArray();
    Arrays.sort(ordered);
    return ordered;
  }
}
