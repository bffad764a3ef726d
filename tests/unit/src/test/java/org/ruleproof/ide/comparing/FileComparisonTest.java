package org.ruleproof.ide.comparing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.comparing.BlockComparison.Citation;
import org.ruleproof.ide.comparing.BlockComparison.Item;
import org.ruleproof.testing.Checkout;
import org.ruleproof.workspace.Workspace;

class FileComparisonTest {
  @TempDir Path folder;

  private ComparedFile file(String name, String text) throws IOException {
    return ComparedFile.of(name, Files.writeString(folder.resolve(name), text));
  }

  private static FileComparison loans() {
    return new FileComparison(
        ComparedFile.of("", Checkout.example("loan.rules")),
        ComparedFile.of("", Checkout.example("loan-mended.rules")));
  }

  private List<String> summaries(String older, String newer) throws IOException {
    return new FileComparison(file("a.rules", older), file("b.rules", newer))
        .run(Workspace.STANDARD).stream()
            .map(block -> block.title() + " | " + block.summary())
            .toList();
  }

  @Test
  void tellsEachDifferenceWithItsExampleAndItsPlaces() {
    BlockComparison loan = loans().run(Workspace.STANDARD).get(0);
    assertThat(loan.relation()).isEqualTo(Relation.LOOSER);
    assertThat(loan.items().get(0).example()).startsWith("For example: age = 16");
    Item range = loan.items().get(1);
    assertThat(range.sentence()).isEqualTo("The range of `age` was 18..120 and is 16..120.");
    assertThat(range.places())
        .extracting(Citation::text)
        .containsExactly("input age: integer in 18..120;", "input age: integer in 16..120;");
    assertThat(range.places())
        .extracting(cited -> cited.label().substring(0, 9))
        .containsExactly("old, line", "new, line");
    assertThat(loans().swapped().run(Workspace.STANDARD).get(0).relation())
        .isEqualTo(Relation.STRICTER);
  }

  @Test
  void pairsBlocksByNameAndTellsOfTheRest() throws IOException {
    String facts = "associons S { (r, a); }";
    assertThat(
            summaries(
                "package A { x = 1 + 1; } package B { x = 1; } package C { } package D { }" + facts,
                "package B { x = 2; } package A { x = 2; } form E { }" + facts))
        .containsExactly(
            "B | different: the two versions disagree",
            "A | same: the two versions mean the same",
            "E | different: it is new",
            "S | not compared: that takes two forms or two packages. Its text is the same",
            "C | different: it is gone",
            "D | different: it is gone");
  }

  @Test
  void takesOneBlockThatIsLeftOverForRenamed() throws IOException {
    assertThat(summaries("package A { x = 1; }", "package B { x = 1; }"))
        .containsExactly("B (was A) | same: the two versions mean the same");
  }

  @Test
  void namesTheErrorsThatAreInTheWay() throws IOException {
    ComparedFile good = file("a.rules", "package A { x = 1; }");
    for (ComparedFile bad :
        List.of(
            file("b.rules", "package A { x = y; }"),
            ComparedFile.of("", folder.resolve("none.rules")))) {
      BlockComparison result = new FileComparison(good, bad).run(Workspace.STANDARD).get(0);
      assertThat(result.relation()).isEqualTo(Relation.UNDECIDED);
      assertThat(result.items())
          .singleElement()
          .satisfies(error -> assertThat(error.places().get(0).label()).isEqualTo("new, line 1"));
    }
  }

  @Test
  void saysWhatIsUndecided() throws IOException {
    String text = "package A { input n: integer; external f(integer): integer; x = f(%s); }";
    BlockComparison result =
        new FileComparison(
                file("a.rules", text.formatted("n")), file("b.rules", text.formatted("n + 1")))
            .run(Workspace.STANDARD)
            .get(0);
    assertThat(result.relation()).isEqualTo(Relation.UNDECIDED);
    assertThat(result.items()).anyMatch(item -> item.sentence().startsWith("Undecided: "));
  }

  @Test
  void readsARevisionWithTheImportsBesideTheFile() throws IOException {
    file("base.rules", "package Base { rate = 2; }");
    String text = "import \"base.rules\"; package A extends Base { x = rate * %s; }";
    ComparedFile now = file("a.rules", text.formatted(3));
    ComparedFile was =
        ComparedFile.revisionOf(
            "", now.path(), () -> new ByteArrayInputStream(text.formatted(1).getBytes(UTF_8)));
    Item change = new FileComparison(was, now).run(Workspace.STANDARD).get(0).items().get(0);
    assertThat(change.sentence()).contains("2").contains("6");
    assertThat(change.places())
        .extracting(cited -> cited.place() != null)
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uvl", "xlsx"})
  void aRevisionOfAnyFormatMeansWhatItsCopyDoes(String extension) throws IOException {
    try (Stream<Path> files = Files.list(Checkout.example("loan.rules").getParent())) {
      Path file =
          files
              .filter(each -> each.toString().endsWith(extension))
              .sorted()
              .findFirst()
              .orElseThrow();
      ComparedFile was = ComparedFile.revisionOf("", file, () -> Files.newInputStream(file));
      assertThat(new FileComparison(was, ComparedFile.of("", file)).run(Workspace.STANDARD))
          .singleElement()
          .satisfies(
              result -> {
                assertThat(result.relation()).isEqualTo(Relation.SAME);
                assertThat(result.title()).doesNotContain("earlier");
              });
    }
  }

  @Test
  void canBeCancelled() {
    assertThatThrownBy(() -> loans().run(Workspace.STANDARD.cancelledBy(() -> true)))
        .isInstanceOf(Cancelled.class);
  }
}
