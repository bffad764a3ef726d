package org.ruleproof.core.equations.tables;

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
 * Finds the row for a key. Rows are hashed by the columns that hold no ranges, and each bucket is
 * sorted by where its first column of ranges starts.
 */
final class RowIndex {
  /** Two rows that match a common key, by their indexes in the table. */
  record Overlap(int earlier, int later) {}

  /**
   * Rows that agree in the columns without ranges.
   *
   * @param rows indexes, by their start
   * @param disjoint whether their ranges in the sorted column are
   */
  private record Bucket(int[] rows, boolean disjoint) {}

  private static final Comparator<@Nullable Value> BY_START =
      Comparator.nullsFirst(Comparator.<Value>naturalOrder());

  private final List<Row> rows;
  private final int[] hashed;
  private final int sorted;
  private final Map<Object, Bucket> buckets = new HashMap<>();

  RowIndex(List<Row> rows, int columns) {
    this.rows = rows;
    hashed = IntStream.range(0, columns).filter(column -> !hasRanges(rows, column)).toArray();
    sorted = IntStream.range(0, columns).filter(column -> !isHashed(column)).findFirst().orElse(0);
    IntStream.range(0, rows.size())
        .filter(row -> !rows.get(row).matchesNothing())
        .boxed()
        .collect(Collectors.groupingBy(row -> hashKey(starts(rows.get(row)))))
        .forEach((key, members) -> buckets.put(key, bucket(members)));
  }

  /** Whether every row has a single key in the column. */
  boolean isHashed(int column) {
    return Arrays.binarySearch(hashed, column) >= 0;
  }

  /** The first row that matches, if any does. */
  @Nullable Row find(Value[] arguments) {
    Bucket bucket = buckets.get(hashKey(arguments));
    if (bucket == null) {
      return null;
    }
    int end = startedBy(bucket.rows(), arguments[sorted]);
    int first = rows.size();
    for (int i = bucket.disjoint() ? Math.max(0, end - 1) : 0; i < end; i++) {
      int row = bucket.rows()[i];
      if (row < first && rows.get(row).matches(arguments)) {
        first = row;
      }
    }
    return first < rows.size() ? rows.get(first) : null;
  }

  /** For each row that overlaps an earlier one, the first such. */
  List<Overlap> overlaps() {
    Map<Integer, Integer> earliest = new TreeMap<>();
    buckets.values().stream()
        .filter(each -> !each.disjoint())
        .forEach(each -> sweep(each, earliest));
    return earliest.entrySet().stream()
        .map(pair -> new Overlap(pair.getValue(), pair.getKey()))
        .toList();
  }

  private void sweep(Bucket bucket, Map<Integer, Integer> earliest) {
    // Of rows with the very same keys only the first stays open, or many copies would take long.
    Map<List<Range>, Integer> open = new HashMap<>();
    for (int row : bucket.rows()) {
      open.values().removeIf(other -> !reaches(other, row));
      for (int other : open.values()) {
        if (rows.get(row).sharedKeys(rows.get(other)).isPresent()) {
          earliest.merge(Math.max(row, other), Math.min(row, other), Math::min);
        }
      }
      open.putIfAbsent(rows.get(row).keys(), row);
    }
  }

  private Bucket bucket(List<Integer> members) {
    int[] order =
        members.stream()
            .sorted((a, b) -> BY_START.compare(range(a).low(), range(b).low()))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Bucket(
        order, IntStream.range(1, order.length).noneMatch(i -> reaches(order[i - 1], order[i])));
  }

  /** Whether a row's range holds the start of one that starts no sooner. */
  private boolean reaches(int row, int next) {
    Value start = range(next).low();
    return start == null || range(row).contains(start);
  }

  /** How many of the rows start at or before the key. */
  private int startedBy(int[] order, Value key) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      Value start = range(order[middle]).low();
      if (start == null || start.compareTo(key) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Range range(int row) {
    return rows.get(row).keys().get(sorted);
  }

  private Object hashKey(Value[] keys) {
    return switch (hashed.length) {
      case 0 -> Value.SIGNAL;
      case 1 -> keys[hashed[0]];
      default -> Arrays.stream(hashed).mapToObj(column -> keys[column]).toList();
    };
  }

  private static Value[] starts(Row row) {
    return row.keys().stream()
        .map(key -> Objects.requireNonNullElse(key.low(), Value.ABSENT))
        .toArray(Value[]::new);
  }

  private static boolean hasRanges(List<Row> rows, int column) {
    return !rows.stream().allMatch(row -> Row.isSingle(row.keys().get(column)));
  }
}
