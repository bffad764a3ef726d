package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/**
 * Finds the row for a key. Rows are hashed by the columns that hold no ranges, and then parted at
 * the gaps between their ranges, by one column after another.
 */
final class RowIndex {
  /** Two rows that match a common key, by their indexes in the table. */
  record Overlap(int earlier, int later) {}

  /** Some rows, by their indexes in the table. */
  private sealed interface Group {}

  /** Groups whose ranges in a column lie apart, in order, and where each of them starts. */
  private record Parted(int column, @Nullable Value[] starts, Group[] parts) implements Group {}

  /** A single row; or rows that overlap or interlock, by where they start in a column. */
  private record Tangle(int column, int[] rows) implements Group {}

  private static final Comparator<@Nullable Value> BY_START =
      Comparator.nullsFirst(Comparator.<Value>naturalOrder());

  /** How often each column is tried. Brackets may lie apart only among the rows of one year. */
  private static final int PASSES = 3;

  private final List<KeyedRow> rows;
  private final int[] hashed;
  private final int[] ranged;
  private final Map<Object, Group> buckets = new HashMap<>();
  private final Map<Integer, Integer> earliestOverlap = new TreeMap<>();

  RowIndex(List<KeyedRow> rows, int columns) {
    this.rows = rows;
    hashed = IntStream.range(0, columns).filter(column -> !hasRanges(rows, column)).toArray();
    ranged = IntStream.range(0, columns).filter(column -> !isHashed(column)).toArray();
    IntStream.range(0, rows.size())
        .filter(row -> !rows.get(row).matchesNothing())
        .boxed()
        .collect(Collectors.groupingBy(row -> hashKey(starts(rows.get(row)))))
        .forEach((key, members) -> buckets.put(key, group(members, 0)));
  }

  /** Whether every row has a single key in the column. */
  boolean isHashed(int column) {
    return Arrays.binarySearch(hashed, column) >= 0;
  }

  /** The first row that matches, if any does. */
  @Nullable KeyedRow find(Value[] arguments) {
    Group group = buckets.get(hashKey(arguments));
    while (group instanceof Parted parted) {
      group = parted.parts()[lastStartedBy(parted.starts(), arguments[parted.column()])];
    }
    int first = rows.size();
    if (group instanceof Tangle tangle) {
      for (int row : tangle.rows()) {
        if (row < first && rows.get(row).matches(arguments)) {
          first = row;
        }
      }
    }
    return first < rows.size() ? rows.get(first) : null;
  }

  /** For each row that overlaps an earlier one, the first such. */
  List<Overlap> overlaps() {
    return earliestOverlap.entrySet().stream()
        .map(pair -> new Overlap(pair.getValue(), pair.getKey()))
        .toList();
  }

  private Group group(List<Integer> members, int tried) {
    int column = ranged.length == 0 ? 0 : ranged[tried % ranged.length];
    List<Integer> order = new ArrayList<>(members);
    order.sort((a, b) -> BY_START.compare(range(a, column).low(), range(b, column).low()));
    if (order.size() == 1 || tried == PASSES * ranged.length) {
      Tangle tangle = new Tangle(column, order.stream().mapToInt(Integer::intValue).toArray());
      noteOverlaps(tangle);
      return tangle;
    }
    List<List<Integer>> parts = atGaps(order, column);
    return parts.size() == 1
        ? group(members, tried + 1)
        : new Parted(
            column,
            parts.stream().map(part -> range(part.get(0), column).low()).toArray(Value[]::new),
            parts.stream().map(part -> group(part, tried + 1)).toArray(Group[]::new));
  }

  private List<List<Integer>> atGaps(List<Integer> order, int column) {
    List<List<Integer>> parts = new ArrayList<>();
    Range furthest = null;
    for (int row : order) {
      Range range = range(row, column);
      if (furthest == null || !reaches(furthest, range)) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(row);
      furthest = furthest == null || KeyedRow.endsBefore(furthest, range) ? range : furthest;
    }
    return parts;
  }

  private void noteOverlaps(Tangle tangle) {
    // Of rows with the very same keys only the first stays open, or many copies would take long.
    Map<List<Range>, Integer> open = new HashMap<>();
    for (int row : tangle.rows()) {
      open.values()
          .removeIf(other -> !reaches(range(other, tangle.column()), range(row, tangle.column())));
      for (int other : open.values()) {
        if (rows.get(row).sharedKeys(rows.get(other)).isPresent()) {
          earliestOverlap.merge(Math.max(row, other), Math.min(row, other), Math::min);
        }
      }
      open.putIfAbsent(rows.get(row).keys(), row);
    }
  }

  /** Whether a range holds the start of one that starts no sooner. */
  private static boolean reaches(Range range, Range next) {
    return next.low() == null || range.contains(next.low());
  }

  /** The last that starts at or before the key; with none, the first. */
  private static int lastStartedBy(@Nullable Value[] starts, Value key) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (requireNonNull(starts[middle]).compareTo(key) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private Range range(int row, int column) {
    return rows.get(row).keys().get(column);
  }

  private Object hashKey(Value[] keys) {
    if (hashed.length <= 1) {
      return hashed.length == 0 ? Value.SIGNAL : keys[hashed[0]];
    }
    Value[] key = new Value[hashed.length];
    Arrays.setAll(key, i -> keys[hashed[i]]);
    return Arrays.asList(key);
  }

  private static Value[] starts(KeyedRow row) {
    return row.keys().stream()
        .map(key -> Objects.requireNonNullElse(key.low(), Value.ABSENT))
        .toArray(Value[]::new);
  }

  private static boolean hasRanges(List<KeyedRow> rows, int column) {
    return !rows.stream().allMatch(row -> KeyedRow.isSingle(row.keys().get(column)));
  }
}
