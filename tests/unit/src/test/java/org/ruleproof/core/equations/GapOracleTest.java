package org.ruleproof.core.equations;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;

/** The gaps that a finding lists, against the keys that trying every input misses. */
class GapOracleTest {
  private static final Pattern GAP =
      Pattern.compile("\\((-?\\d+)(?:\\.\\.(-?\\d+))?, (-?\\d+)(?:\\.\\.(-?\\d+))?\\)");

  @Test
  void theGapsHoldEveryMissedKeyOnceAndNoKeyOfTheTable() {
    int withSeveral = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 31L + 7);
      Set<List<Integer>> present = new HashSet<>();
      String rows = rows(random, present);
      int high = random.nextInt(9);
      int factor = 1 + random.nextInt(2);
      String text =
          "package P { input a: integer in 1..3; input b: integer in -2..%s; table t(integer, integer): integer { %s } x = t(a, b * %s); }"
              .formatted(high, rows, factor);
      Set<List<Integer>> missed = new HashSet<>(box(1, 3, -2 * factor, high * factor));
      missed.removeIf(key -> key.get(1) % factor != 0 || present.contains(key));

      List<List<List<Integer>>> gaps =
          gaps(Packages.read(text).deepFindings(CheckOptions.STANDARD));
      List<List<Integer>> listed = gaps.stream().flatMap(List::stream).toList();
      assertThat(listed)
          .as(text)
          .doesNotHaveDuplicates()
          .containsExactlyInAnyOrderElementsOf(missed);
      withSeveral += gaps.stream().filter(gap -> gap.size() > 1).count() > 1 ? 1 : 0;
    }
    assertThat(withSeveral).isGreaterThan(15);
  }

  @Test
  void hundredsOfGapsAreOneShortFinding() {
    String rows =
        IntStream.range(0, 300)
            .mapToObj(i -> "%s..%s -> %s;".formatted(10 * i, 10 * i + 9, i))
            .collect(joining(" "));
    String text =
        "package P { input a: decimal in 0..2999; table t(decimal): integer { %s } x = t(a); }";
    assertThat(Packages.read(text.formatted(rows)).deepFindings(CheckOptions.STANDARD))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message()).hasSizeLessThan(200).endsWith("and at least 96 more");
              assertThat(finding.advice().split("<\\.\\.<", -1)).hasSize(101);
            });
  }

  private static String rows(Random random, Set<List<Integer>> present) {
    StringBuilder rows = new StringBuilder();
    for (int i = random.nextInt(8); i >= 0; i--) {
      int a = random.nextInt(4);
      int lastA = a + random.nextInt(3);
      int b = random.nextInt(9) - 3;
      int lastB = b + random.nextInt(5);
      rows.append("%s..%s, %s..<%s -> 1; ".formatted(a, lastA, b, lastB + 1));
      present.addAll(box(a, lastA, b, lastB));
    }
    return rows.toString();
  }

  private static List<List<List<Integer>>> gaps(List<Finding> findings) {
    return findings.stream()
        .map(found -> found.advice().startsWith("Missing are") ? found.advice() : found.message())
        .flatMap(words -> GAP.matcher(words).results())
        .map(gap -> box(end(gap, 1), end(gap, 2), end(gap, 3), end(gap, 4)))
        .toList();
  }

  private static int end(MatchResult gap, int group) {
    return Integer.parseInt(gap.group(gap.group(group) == null ? group - 1 : group));
  }

  private static List<List<Integer>> box(int a, int lastA, int b, int lastB) {
    List<List<Integer>> keys = new ArrayList<>();
    IntStream.rangeClosed(a, lastA)
        .forEach(i -> IntStream.rangeClosed(b, lastB).forEach(j -> keys.add(List.of(i, j))));
    return keys;
  }
}
