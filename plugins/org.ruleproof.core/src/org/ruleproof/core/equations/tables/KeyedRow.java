package org.ruleproof.core.equations.tables;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/**
 * One row of a table. A single key is the range that holds only it.
 *
 * @param place the row's text; for one from outside the rule file, the name of its source
 * @param number its line or row in that source, or 0
 */
public record KeyedRow(List<Range> keys, Value value, Span place, long number) {
  public KeyedRow {
    keys = List.copyOf(keys);
  }

  /** The key that matches one value. */
  public static Range only(Value key) {
    return new Range(key, key, false);
  }

  static boolean isSingle(Range key) {
    return key.low() != null && key.low().equals(key.high()) && !key.highExcluded();
  }

  boolean matches(Value[] arguments) {
    for (int column = 0; column < keys.size(); column++) {
      if (!keys.get(column).contains(arguments[column])) {
        return false;
      }
    }
    return true;
  }

  /** Whether a range of it is empty. */
  boolean matchesNothing() {
    return keys.stream().anyMatch(Range::isEmpty);
  }

  /** The keys that both rows match, if there are any. */
  Optional<List<Range>> sharedKeys(KeyedRow other) {
    List<Range> shared =
        IntStream.range(0, keys.size())
            .mapToObj(column -> intersection(keys.get(column), other.keys.get(column)))
            .toList();
    return new KeyedRow(shared, value, place, number).matchesNothing()
        ? Optional.empty()
        : Optional.of(shared);
  }

  /** Keys as a rule file writes them. */
  static String spell(List<Range> keys) {
    return keys.stream()
        .map(key -> String.valueOf(isSingle(key) ? key.low() : key))
        .collect(joining(", "));
  }

  private static Range intersection(Range a, Range b) {
    Value low =
        a.low() == null || (b.low() != null && b.low().compareTo(a.low()) > 0) ? b.low() : a.low();
    Range sooner = endsBefore(b, a) ? b : a;
    return new Range(low, sooner.high(), sooner.highExcluded());
  }

  /** Whether one range ends before another, or at the same value but leaves that out. */
  static boolean endsBefore(Range range, Range other) {
    return range.high() != null
        && (other.high() == null
            || range.high().compareTo(other.high()) < (range.highExcluded() ? 1 : 0));
  }
}
