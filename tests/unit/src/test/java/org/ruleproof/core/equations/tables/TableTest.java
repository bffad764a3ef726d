package org.ruleproof.core.equations.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/** The index and the overlap check, against a scan of every row with every key. */
class TableTest {
  private static final int KEYS = 7;

  @Test
  void findsTheFirstMatchingRowAndEveryOverlap() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      boolean[] ranged = {random.nextBoolean(), random.nextBoolean()};
      List<KeyedRow> rows = new ArrayList<>();
      for (int n = random.nextInt(round % 10 == 0 ? 20 : 6); rows.size() < n; ) {
        rows.add(
            new KeyedRow(
                List.of(key(random, ranged[0]), key(random, ranged[1])),
                Num.of(rows.size()),
                Span.NONE,
                0));
      }
      compareWithScan(rows);
    }
  }

  private static void compareWithScan(List<KeyedRow> rows) {
    RowIndex index = new RowIndex(rows, 2);
    Set<Integer> overlapping = new HashSet<>();
    for (int a = -1; a <= KEYS; a++) {
      for (int b = -1; b <= KEYS; b++) {
        Value[] key = {Num.of(a), Num.of(b)};
        List<KeyedRow> matching = rows.stream().filter(row -> row.matches(key)).toList();
        assertThat(index.find(key))
            .as("%s", rows)
            .isEqualTo(matching.isEmpty() ? null : matching.get(0));
        matching.stream().skip(1).map(rows::indexOf).forEach(overlapping::add);
      }
    }
    assertThat(index.overlaps().stream().map(RowIndex.Overlap::later))
        .containsExactlyInAnyOrderElementsOf(overlapping);
  }

  private static Range key(Random random, boolean ranged) {
    Value low = Num.of(random.nextInt(KEYS));
    if (!ranged) {
      return KeyedRow.only(low);
    }
    Value high = random.nextInt(5) == 0 ? null : Num.of(random.nextInt(KEYS));
    return new Range(
        random.nextInt(5) == 0 ? null : low, high, high != null && random.nextBoolean());
  }
}
