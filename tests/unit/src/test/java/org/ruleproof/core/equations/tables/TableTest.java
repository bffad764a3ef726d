package org.ruleproof.core.equations.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The index, against a scan of every row with every key. */
class TableTest {
  private static final List<Type> TYPES = List.of(Type.Basic.DECIMAL, Type.Basic.DECIMAL);

  @Test
  void findsTheRowsThatFitAndThoseThatOverlap() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      compareWithScan(rows(random, random.nextInt(round % 10 == 0 ? 200 : 9), 6), 6);
    }
  }

  @Test
  void soItDoesInLongTables() {
    Random random = new Random(2);
    for (int round = 0; round < 8; round++) {
      compareWithScan(rows(random, 1_500, 16), 16);
    }
  }

  private static void compareWithScan(List<KeyedRow> rows, int keys) {
    TableRows first = new TableRows(HitPolicy.FIRST, TYPES, rows);
    TableRows all = new TableRows(HitPolicy.ALL, TYPES, rows);
    List<BitSet> met = Stream.generate(BitSet::new).limit(rows.size()).toList();
    for (int a = -1; a <= 2 * keys + 4; a++) {
      for (int b = -1; b <= 2 * keys + 4; b++) {
        Value[] key = {half(a), half(b)};
        BitSet fitting = new BitSet();
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).keys().contains(key))
            .forEach(fitting::set);
        assertThat(first.first(key)).isEqualTo(fitting.nextSetBit(0));
        assertThat(all.fitting(Arrays.asList(key))).isEqualTo(fitting.stream().toArray());
        fitting.stream().forEach(row -> met.get(row).or(fitting));
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      assertThat(all.overlapping(row)).isEqualTo(met.get(row).get(0, row).stream().toArray());
    }
  }

  private static Value half(int number) {
    return Num.of(number).dividedBy(Num.of(2));
  }

  /** Each column has single keys, short ranges or any keys, and perhaps a few that differ. */
  private static List<KeyedRow> rows(Random random, int count, int keys) {
    int[] kinds = {random.nextInt(3), random.nextInt(3)};
    boolean strays = random.nextBoolean();
    List<KeyedRow> rows = new ArrayList<>();
    while (rows.size() < count) {
      List<Key> columns =
          Arrays.stream(kinds)
              .mapToObj(kind -> key(random, strays && random.nextInt(20) == 0 ? 2 : kind, keys))
              .toList();
      rows.add(new KeyedRow(new KeyBox(columns), false, Num.ONE, null, Span.NONE, 0));
    }
    return rows;
  }

  private static Key key(Random random, int kind, int keys) {
    int low = random.nextInt(keys);
    if (kind < 2) {
      return Key.of(new Range(Num.of(low), Num.of(low + kind), kind == 1));
    }
    Value other = Num.of(random.nextInt(keys));
    return switch (random.nextInt(6)) {
      case 0 -> Key.ANY;
      case 1 -> Key.anyOf(List.of(Num.of(low), other));
      case 2 -> Key.of(new Range(Num.of(low), random.nextBoolean(), null, false));
      case 3 -> Key.of(new Range(null, other, random.nextBoolean()));
      default -> Key.of(new Range(Num.of(low), random.nextBoolean(), other, random.nextBoolean()));
    };
  }
}
