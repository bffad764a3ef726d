package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;

class StatementsTest {
  private final Path folder;

  StatementsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void brothersAndSonsWithoutOffspring() throws IOException {
    TupleStore store = example("family.rules", "Family").run();
    assertThat(store.tuples("brotherof")).hasToString("[[bob, carl], [carl, bob]]");
    assertThat(store.tuples("nooffspring")).hasToString("[[carl], [dan]]");
  }

  @Test
  void onARingOneClosureTakesNRoundsAndTheOtherLogN() throws IOException {
    List<List<Integer>> ring =
        IntStream.range(0, 64).mapToObj(i -> List.of(i, (i + 1) % 64)).toList();
    TupleStore linear = example("closures.rules", "EdgeByEdge").withRows("edge", ring).run();
    TupleStore doubling = example("closures.rules", "Doubling").withRows("edge", ring).run();
    assertThat(linear.rounds()).containsExactly(1, 63);
    assertThat(doubling.rounds()).containsExactly(1, 1, 6);
    assertThat(linear.tuples("reach")).hasSize(64 * 64).isEqualTo(doubling.tuples("reach"));
  }

  @Test
  void rowsAreHeldToTheTypesOfTheirColumns() throws IOException {
    Statements paths = example("shortest-paths.rules", "ShortestPaths");
    List<List<Object>> roads =
        List.of(List.of("depot", "a", new BigDecimal("1.50")), List.of("a", "b", "0.5"));
    assertThat(paths.withRows("road", roads).run().tuples("distance"))
        .hasToString("[[a, 1.5], [b, 2], [depot, 0]]");
    assertThatThrownBy(paths.withRows("road", List.of(List.of("a", "b", -1)))::run)
        .hasMessageContaining("row 1 of `road`: `km` must be in 0.., and -1 is not");
  }

  @Test
  void theHullLeavesOutThePointInside() throws IOException {
    assertThat(example("convex-hull.rules", "ConvexHull").run().tuples("hull"))
        .hasToString("[[a, b], [b, c], [c, a]]");
  }

  @Test
  void anyOneNodeMayBeSelected() throws IOException {
    Statements select = example("choices.rules", "SelectOne");
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(seed -> select.withSeed(seed).run().tuples("chosen").toString()))
        .containsOnly("[[a]]", "[[b]]", "[[c]]", "[[d]]");
  }

  @Test
  void thePermutationAndTheTreeLinkEveryNodeOnce() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      List<List<Object>> order =
          example("choices.rules", "Permutation").withSeed(seed).run().tuples("before");
      assertIsTreeOfFour(order);
      assertThat(order).extracting(link -> link.get(0)).doesNotHaveDuplicates();
      assertIsTreeOfFour(
          example("family.rules", "SpanningTree").withSeed(seed).run().tuples("link"));
    }
  }

  @Test
  @Timeout(60)
  void choosingDoesNotJoinAgainForEachChoice() throws IOException {
    // One join of this statement has 900 million solutions.
    TupleStore store =
        block(
                """
                load node(n);
                (link, handle, 0);
                (node, y0) and non (link, ?, y0) and (link, ?, y1) => (link, y1, y0);
                """)
            .withRows("node", IntStream.range(0, 60_000).mapToObj(List::of).toList())
            .run();
    assertThat(store.rounds()).containsExactly(59_999);
  }

  @Test
  void aClosureThatGoesShardByShardHasTheRoundsOfOneThatDoesNot() throws IOException {
    Random random = new Random(2);
    List<List<Integer>> edges =
        Stream.generate(() -> List.of(random.nextInt(400), random.nextInt(400)))
            .limit(900)
            .toList();
    for (String step : List.of("(r, x0, x1) and (e, x1, x2)", "(e, x0, x1) and (r, x1, x2)")) {
      Statements closure =
          block("load e(a, b); (e, x0, x1) => (r, x0, x1); " + step + " => (r, x0, x2);")
              .withRows("e", edges);
      TupleStore apart = closure.withThreads(3).run();
      TupleStore together = closure.withDerivations().run();
      assertThat(apart.rounds()).isEqualTo(together.rounds());
      assertThat(apart.tuples("r").equals(together.tuples("r"))).isTrue();
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() throws IOException {
    Random random = new Random(1);
    Statements statements =
        block(
                """
                load edge(from, to);
                (edge, x0, x1) => (reach, x0, x1);
                (edge, x0, x1) and (reach, x1, x2) and non (reach, x2, x0) => (reach, x0, x2);
                (reach, x0, x1) and (reach, x1, x0) and x0 < x1 => non (reach, x0, x1);
                (reach, x0, y1) and (edge, y1, ?) and non (pick, x0, ?) => (pick, x0, y1);
                """)
            .withRows(
                "edge",
                Stream.generate(() -> List.of(random.nextInt(400), random.nextInt(400)))
                    .limit(1200)
                    .toList());
    TupleStore one = statements.withThreads(1).run();
    TupleStore many = statements.withThreads(5).run();
    assertThat(one.counts().get("reach")).isGreaterThan(50_000);
    assertThat(many.rounds()).isEqualTo(one.rounds());
    assertThat(many.tuples("reach").equals(one.tuples("reach"))).isTrue();
    assertThat(many.tuples("pick")).isEqualTo(one.tuples("pick"));
  }

  @Test
  void whatIsWrittenLoadsAgainAndStaysInItsFolder() throws IOException {
    Path out = folder.resolve("out");
    block("(r, 10, \"=1+1\"); (r, 9, \"007\"); (\"../up\", a);").run().writeTo(out);
    assertThat(out.resolve("r.csv")).hasContent("c1,c2\n9,007\n10,'=1+1");
    assertThat(out.resolve("%2E%2E%2Fup.csv")).exists();
    TupleStore again = block("load r(c1, c2);").withFacts("r", out.resolve("r.csv")).run();
    assertThat(again.contains("r", 9, "007") && again.contains("r", 10, "=1+1")).isTrue();
    assertThatThrownBy(() -> again.writeTo(out)).hasMessageContaining("facts are loaded from it");
  }

  @Test
  void tellsOfRoundsAndDerivations() throws IOException {
    List<Long> sizes = new ArrayList<>();
    TupleStore store =
        example("family.rules", "Reachability")
            .withRows("edge", List.of(List.of("a", "b"), List.of("b", "c")))
            .withProgress((line, round, tuples) -> sizes.add(tuples))
            .withDerivations()
            .run();
    assertThat(sizes).containsExactly(4L, 5L);
    assertThat(store.why("reach", "a", "c"))
        .hasSize(4)
        .last()
        .asString()
        .endsWith("from (reach, a, b) and (edge, b, c)");
  }

  @Test
  void anInterruptCancelsTheRun() throws IOException {
    Statements statements =
        example("closures.rules", "EdgeByEdge")
            .withProgress((line, round, tuples) -> Thread.currentThread().interrupt());
    assertThatThrownBy(statements::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static void assertIsTreeOfFour(List<List<Object>> links) {
    Map<Object, Object> parents =
        links.stream().collect(Collectors.toMap(link -> link.get(1), link -> link.get(0)));
    Set<Object> roots = new HashSet<>();
    for (Object node : List.of("a", "b", "c", "d")) {
      roots.add(
          Stream.iterate(node, each -> parents.getOrDefault(each, each))
              .skip(4)
              .findFirst()
              .orElseThrow());
    }
    assertThat(parents).hasSize(3);
    assertThat(roots).hasSize(1).isSubsetOf("a", "b", "c", "d");
  }

  private static Statements example(String file, String block) throws IOException {
    return Statements.of(new Ruleproof().load(Checkout.example(file)), block);
  }

  private Statements block(String members) throws IOException {
    Path file = Files.writeString(folder.resolve("test.rules"), "associons T {\n" + members + "}");
    return Statements.of(new Ruleproof().load(file), "T");
  }
}
