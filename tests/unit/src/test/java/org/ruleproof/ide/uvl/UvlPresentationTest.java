package org.ruleproof.ide.uvl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.ide.uvl.Uvl.BIKE;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.Caret;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.ide.presentation.Colour;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.testing.Checkout;
import org.ruleproof.workspace.Workspace;

/** Colours, outline, folds, hovers and indentation, also while a line is half typed. */
class UvlPresentationTest {
  private static Colour colourOf(String text, String word) {
    int at = text.indexOf(word);
    return Uvl.read(text).highlights().stream()
        .filter(each -> each.start() <= at && at < each.end())
        .map(Highlight::colour)
        .findFirst()
        .orElse(null);
  }

  private static String outline(List<Outline> entries) {
    return entries.stream()
        .map(
            each ->
                each.name()
                    + (each.children().isEmpty() ? "" : "(" + outline(each.children()) + ")"))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "namespace, KEYWORD", "Bikes, BLOCK", "abstract, KEYWORD", "mandatory, KEYWORD",
            "Frame, ITEM",
        "weight 3, VARIABLE", "3}, NUMBER", "'stiff', TEXT", "For one, COMMENT", "Integer, TYPE",
        "sum, FUNCTION", "weight), VARIABLE", "Steel.weight, ITEM", "weight < 4, VARIABLE",
            "9, NUMBER"
      })
  void wordsAreColouredForWhatTheyAre(String word, Colour colour) {
    assertThat(colourOf(BIKE, word)).isEqualTo(colour);
  }

  @Test
  void aKeywordInAFeaturesPlaceIsAFeature() {
    assertThat(colourOf("features\n A\n  or\n   optional\n", "optional")).isEqualTo(Colour.ITEM);
  }

  @Test
  void theOutlineIsTheTreeWithoutItsGroups() {
    assertThat(outline(Uvl.read(BIKE).outline()))
        .isEqualTo(
            "Bike(Frame(Steel, Carbon), Child seat, Gears, Motor),"
                + " constraints(\"Child seat\" => Steel, sum(weight) < 9 & Steel.weight < 4, !Motor)");
  }

  @Test
  void whateverHasLinesUnderItFolds() {
    assertThat(
            Uvl.read(BIKE).folds().stream()
                .map(fold -> fold.extent().line() + "-" + fold.lastLine()))
        .containsExactly("2-13", "3-13", "4-8", "5-8", "6-8", "9-13", "14-17");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "mandatory, mandat",
        "Frame, Frame {",
        "Frame, Frame {x [",
        "namespace Bikes, name",
        "Frame, Frame ^"
      })
  void aHalfTypedLineLeavesTheOthersAsTheyAre(String whole, String half) {
    String text = BIKE.replace(whole, half);

    assertThat(Uvl.findings(Uvl.read(text))).extracting(Finding::code).containsExactly(Code.SYNTAX);
    assertThat(outline(Uvl.read(text).outline())).isEqualTo(outline(Uvl.read(BIKE).outline()));
    assertThat(colourOf(text, "Steel.weight")).isEqualTo(Colour.ITEM);
  }

  @Test
  void aHoverSaysWhereAFeatureStandsAndWhetherItCanBeSelected() {
    assertThat(hover("Child seat\" =>"))
        .extracting(Hover::signature, Hover::comment, Hover::status)
        .containsExactly(
            "feature \"Child seat\" {weight 2}",
            "For one child.",
            "Optional under `Bike`. It may be selected or not.");
    assertThat(hover("Motor").status()).endsWith("It can never be selected.");
    assertThat(hover("Frame").status()).isEqualTo("Mandatory under `Bike`. It is always selected.");
    assertThat(hover("Steel.weight").status())
        .startsWith("One of 2 in the group `alternative` under `Frame`.");
    assertThat(hover("weight)").status()).isEqualTo("3 features have it.");
  }

  private static Hover hover(String words) {
    return Uvl.read(BIKE).hover(BIKE.indexOf(words), Budget.STANDARD).orElseThrow();
  }

  @Test
  void aLevelOfIndentationIsTheFilesOwn() {
    EditedLanguage uvl = EditedLanguage.of(Uvl.FILE);

    assertThat(uvl.indentation(BIKE)).isEqualTo("\t");
    assertThat(uvl.indentation("")).isEqualTo("\t");
    assertThat(uvl.indentation(BIKE.replace("\t", "   ").replace("\n", "\r\n"))).isEqualTo("   ");
    assertThat(uvl.indentation("/*\n * About it\n */\n Features // all\n\n// root\n     A\n"))
        .isEqualTo("    ");
    assertThat(List.of("features", "\t\tOptional // few", "  [1..*]")).allMatch(uvl::opensBlock);
    assertThat(List.of("\tMotor", "\torder", "\tA => B")).noneMatch(uvl::opensBlock);
  }

  @Test
  void aVeryDeepTreeHasAnOutlineThatCanBeWalked() {
    StringBuilder text = new StringBuilder("features\n");
    for (int i = 1; i < 4000; i += 2) {
      text.append(" ".repeat(i))
          .append("F")
          .append(i)
          .append("\n")
          .append(" ".repeat(i + 1))
          .append("or\n");
    }

    assertThat(outline(Uvl.read(text.toString()).outline())).contains("F1(F3(", "F3997, F3999");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"automotive01", "berkeleydb", "busybox", "financial-services", "pc-richmond"})
  void inARealModelEveryFeatureAndEveryUseIsKnown(String name) {
    EditedFile file =
        EditedFile.at(Checkout.data("uvl").resolve(name + ".uvl"), Workspace.STANDARD)
            .orElseThrow();
    FormBlock block = (FormBlock) file.loaded().document().parts().get(0).block();
    List<Occurrence> names = file.symbols().occurrences();

    assertThat(
            names.stream()
                .filter(each -> each.isDeclaration() && each.symbol().kind() == SymbolKind.FEATURE)
                .map(Occurrence::place)
                .toList())
        .isEqualTo(block.form().variables().stream().map(Variable::place).toList());
    int constraints = file.source().text().lastIndexOf("\nconstraints") + "\nconstraints".length();
    List<Edit> erased =
        names.stream()
            .map(each -> new Edit(each.place(), " ".repeat(each.place().text().length())))
            .toList();
    assertThat(Edit.apply(file.source().text(), erased).substring(constraints))
        .doesNotContainPattern("\\p{L}");
  }

  @Test
  void damageBreaksNoService() {
    Random random = new Random(18);
    List<String> debris =
        List.of(
            "",
            "\t",
            "\n",
            "{",
            "}",
            "(",
            "\"",
            "'",
            ".",
            " ",
            "[",
            "/*",
            "or",
            "imports\n\tx",
            "7");
    for (int round = 0; round < 1500; round++) {
      int at = random.nextInt(BIKE.length());
      String typed = debris.get(random.nextInt(debris.size()));
      String text =
          BIKE.substring(0, at)
              + typed
              + BIKE.substring(
                  Math.min(BIKE.length(), at + random.nextInt(round % 9 == 0 ? 200 : 4)));
      EditedFile file = Uvl.read(text);
      int end = 0;
      for (Highlight each : file.highlights()) {
        assertThat(each.start()).as(text).isBetween(end, each.end() - 1);
        end = each.end();
      }
      assertThat(file.folds()).allMatch(fold -> fold.lastLine() > fold.extent().line());
      assertThat(outline(file.outline())).doesNotContain("null");
      assertThat(file.hover(at, Budget.STANDARD).isPresent())
          .isEqualTo(file.symbols().at(at).isPresent());
      assertThat(
              EditedLanguage.of(Uvl.FILE)
                  .complete(Caret.ALONE, Uvl.FILE, text, at + typed.length()))
          .as(text)
          .noneMatch(each -> each.label().contains("caret"));
      for (Finding finding : file.loaded().document().quickFindings()) {
        file.fixes(finding, Caret.ALONE)
            .forEach(fix -> assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text));
      }
    }
  }
}
