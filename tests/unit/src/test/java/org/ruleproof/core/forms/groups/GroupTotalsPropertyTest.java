package org.ruleproof.core.forms.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/**
 * Holds checks of totals over groups with no upper bound, nested ones too, to the totals that
 * adding one entry after another reaches. None of these may be undecided.
 */
class GroupTotalsPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);

  /** What some entries add up to, and how many of them are counted. */
  private record Total(int sum, int count) {}

  @Test
  void aCountOfLargeOrSmallTermsBoundsTheirSum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random dice = new Random(31L * seed);
      int high = 6 + dice.nextInt(4);
      int threshold = 2 + dice.nextInt(4);
      int count = 15 + dice.nextInt(10);
      boolean large = seed % 2 == 0;
      // Around what so many large terms reach at least, or so many small ones at most.
      int limit = count * (large ? threshold + 1 : threshold - 1) + dice.nextInt(3) - 1;
      String text =
          """
          form F {
            repeat g in 0.. { input x: integer in 1..%d = 1; }
            let total be sum([e.x for e in g]);
            let counted be size([e for e in g if e.x %s %d]);
            warn if %s message "met";
          }
          """
              .formatted(
                  high,
                  large ? ">=" : "<=",
                  large ? threshold + 1 : threshold - 1,
                  (large
                          ? "counted >= %d and total <= %d"
                          : "counted = size(g) and counted <= %d and total >= %d")
                      .formatted(count, limit));
      boolean met =
          large
              ? totals(1, high, limit, x -> x > threshold).stream()
                  .anyMatch(total -> total.count >= count)
              : totals(1, threshold - 1, limit + high, x -> true).stream()
                  .anyMatch(total -> total.count <= count && total.sum >= limit);

      assertThat(findings(text)).as(text).isEqualTo(met ? Set.of() : Set.of("never-applies@5"));
    }
  }

  @Test
  void anInnerGroupIsBoundedByItsTotal() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random dice = new Random(31L * seed);
      int low = 1 + dice.nextInt(3);
      int high = low + dice.nextInt(3);
      int most = 20 + dice.nextInt(10);
      int stops = most / low + dice.nextInt(2);
      int claimed = most - dice.nextInt(2);
      String text =
          """
          form F {
            repeat trips in 0.. {
              repeat stops in 0.. { input nights: integer in %d..%d = %1$d; }
              let n be sum([s.nights for s in stops]);
              require n <= %d;
            }
            warn if (some t in trips: size(t.stops) >= %d) message "met";
            ensures sum([t.n for t in trips]) <= %d * size(trips);
          }
          """
              .formatted(low, high, most, stops, claimed);
      Set<Total> trips = totals(low, high, most, x -> true);
      Set<String> expected = new HashSet<>();
      if (trips.stream().noneMatch(trip -> trip.count >= stops)) {
        expected.add("never-applies@7");
      }
      if (trips.stream().anyMatch(trip -> trip.sum > claimed)) {
        expected.add("assertion-fails@8");
      }

      assertThat(findings(text)).as(text).isEqualTo(expected);
    }
  }

  /** All up to {@code most}, of terms from {@code low} to {@code high}. */
  private static Set<Total> totals(int low, int high, int most, IntPredicate counted) {
    Set<Total> reached = new HashSet<>();
    Deque<Total> open = new ArrayDeque<>(List.of(new Total(0, 0)));
    while (!open.isEmpty()) {
      Total total = open.pop();
      if (total.sum <= most && reached.add(total)) {
        for (int x = low; x <= high; x++) {
          open.push(new Total(total.sum + x, total.count + (counted.test(x) ? 1 : 0)));
        }
      }
    }
    return reached;
  }

  private static Set<String> findings(String text) {
    Document document =
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("random.rules"), text)
            .document();
    assertThat(document.basicFindings()).as(text).isEmpty();
    return document.parts().get(0).block().deepFindings(CheckOptions.STANDARD).stream()
        .filter(finding -> finding.code() != Code.ALWAYS_SELECTED)
        .map(finding -> finding.code().id() + "@" + finding.place().line())
        .collect(Collectors.toSet());
  }
}
