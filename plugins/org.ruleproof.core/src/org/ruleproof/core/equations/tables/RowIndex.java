package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Value;

/**
 * Builds the tree that finds the rows for a key. Rows are hashed by a column of single keys, or
 * parted at the gaps between their ranges; what interlocks is left to bit vectors.
 */
final class RowIndex {
  private static final int FEW = 3;

  /** Keeps the recursion short whatever the rows are. */
  private static final int DEEPEST = 32;

  /** From so many rows on, it pays to set aside a few that stand in the way of parting the rest. */
  private static final int MANY = 16 * RowMasks.MOST_ROWS;

  private final List<KeyedRow> rows;
  private final int columns;

  private RowIndex(List<KeyedRow> rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** The members are in ascending order, and none has an empty key. */
  static RowGroup of(List<KeyedRow> rows, int[] members, int columns) {
    return new RowIndex(rows, columns).group(members, 0);
  }

  private RowGroup group(int[] members, int depth) {
    if (members.length <= FEW) {
      return new RowGroup.Few(rows, members);
    }
    RowGroup split = depth < DEEPEST ? split(members, depth + 1) : null;
    if (split != null) {
      return split;
    }
    List<int[]> chunks = new ArrayList<>();
    for (int from = 0; from < members.length; from += RowMasks.MOST_ROWS) {
      int to = Math.min(members.length, from + RowMasks.MOST_ROWS);
      chunks.add(Arrays.copyOfRange(members, from, to));
    }
    return chunks.size() == 1
        ? new RowMasks(rows, members)
        : new RowGroup.Layered(
            chunks.stream().mapToInt(chunk -> chunk[0]).toArray(),
            chunks.stream().map(chunk -> new RowMasks(rows, chunk)).toArray(RowGroup[]::new));
  }

  private @Nullable RowGroup split(int[] members, int depth) {
    RowGroup split = null;
    for (int column = 0; split == null && column < columns; column++) {
      split = hashed(members, column, depth);
    }
    for (int column = 0;
        split == null && column < columns && members.length > RowMasks.MOST_ROWS;
        column++) {
      split = parted(members, column, depth);
    }
    for (int column = 0; split == null && column < columns && members.length > MANY; column++) {
      split = layered(members, column, depth);
    }
    return split;
  }

  private @Nullable RowGroup hashed(int[] members, int column, int depth) {
    if (Arrays.stream(members).anyMatch(row -> key(row, column).single() == null)) {
      return null;
    }
    Map<Value, IntArrayList> byKey = new HashMap<>();
    for (int row : members) {
      byKey
          .computeIfAbsent(requireNonNull(key(row, column).single()), key -> new IntArrayList(1))
          .add(row);
    }
    if (byKey.size() == 1) {
      return null;
    }
    Map<Value, RowGroup> parts = new HashMap<>();
    byKey.forEach((key, part) -> parts.put(key, group(part.toIntArray(), depth)));
    return new RowGroup.Hashed(column, parts);
  }

  private @Nullable RowGroup parted(int[] members, int column, int depth) {
    record Placed(int row, Interval hull) {}
    List<Placed> order =
        Arrays.stream(members)
            .mapToObj(row -> new Placed(row, key(row, column).hull()))
            .sorted(Comparator.comparing(placed -> placed.hull.from()))
            .toList();
    List<Cut> cuts = new ArrayList<>();
    List<IntArrayList> parts = new ArrayList<>();
    Cut reached = Cut.FIRST;
    for (Placed each : order) {
      if (!each.hull.from().isBefore(reached)) {
        cuts.add(each.hull.from());
        parts.add(new IntArrayList(1));
      }
      parts.get(parts.size() - 1).add(each.row);
      reached = reached.isBefore(each.hull.to()) ? each.hull.to() : reached;
    }
    return parts.size() == 1
        ? null
        : new RowGroup.Parted(
            column,
            cuts.subList(1, cuts.size()).toArray(Cut[]::new),
            parts.stream()
                .map(part -> group(part.intStream().sorted().toArray(), depth))
                .toArray(RowGroup[]::new));
  }

  /** Sets aside what is no single key in a column where most are, or else its wildcards. */
  private @Nullable RowGroup layered(int[] members, int column, int depth) {
    for (IntPredicate isNarrow :
        List.<IntPredicate>of(
            row -> key(row, column).single() != null, row -> !key(row, column).isAny())) {
      int[] narrow = Arrays.stream(members).filter(isNarrow).toArray();
      if (narrow.length > members.length / 2 && narrow.length < members.length) {
        int[] wide = Arrays.stream(members).filter(isNarrow.negate()).toArray();
        int[][] layers =
            narrow[0] < wide[0] ? new int[][] {narrow, wide} : new int[][] {wide, narrow};
        return new RowGroup.Layered(
            new int[] {layers[0][0], layers[1][0]},
            new RowGroup[] {group(layers[0], depth), group(layers[1], depth)});
      }
    }
    return null;
  }

  private Key key(int row, int column) {
    return rows.get(row).keys().column(column);
  }
}
