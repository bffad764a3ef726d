package org.ruleproof.ide.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.Caret;
import org.ruleproof.language.Examples;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

class PresentationTest {
  private static List<String> coloured(String text, List<Highlight> highlights, Colour colour) {
    return highlights.stream()
        .filter(each -> each.colour() == colour)
        .map(each -> text.substring(each.start(), each.end()))
        .toList();
  }

  private static Hover hover(String marked) {
    Caret caret = Caret.in(marked);
    return Hover.at(caret.read(), caret.offset(), Budget.STANDARD).orElseThrow();
  }

  @Test
  void everyWordOfTheExamplesIsAKeywordJustIfTheParserTakesItForOne() throws IOException {
    for (Path example : Examples.withRareSyntax()) {
      RuleFile file = Read.READER.open(example);
      String text = file.source().text();
      List<String> keywords =
          Token.allOf(text).stream()
              .filter(token -> token.kind() == TokenKind.WORD)
              .filter(
                  token ->
                      file.tree()
                          .enclosing(file.source().span(token.start(), token.end()), Name.class)
                          .isEmpty())
              .map(Token::text)
              .toList();
      assertThat(coloured(text, Colours.semantic(file), Colour.KEYWORD))
          .as("%s", example)
          .isEqualTo(keywords);
    }
  }

  @Test
  void namesAreColouredForWhatTheyStandFor() {
    String text =
        "form F { input from: date; menu option { message } let end be year(from) if message; }";
    List<Highlight> colours = Colours.semantic(Read.text(text));
    assertThat(coloured(text, colours, Colour.KEYWORD))
        .containsExactly("form", "input", "menu", "let", "be", "if");
    assertThat(coloured(text, colours, Colour.ITEM)).containsExactly("from", "option", "from");
    assertThat(coloured(text, colours, Colour.CONSTANT)).containsExactly("message", "message");
    assertThat(coloured(text, colours, Colour.FUNCTION)).containsExactly("year");
    assertThat(coloured(text, Colours.lexical(text), Colour.KEYWORD))
        .isEqualTo(coloured(text, colours, Colour.KEYWORD));
  }

  @Test
  void hoverGivesTypeCommentAndStatus() {
    Hover hover =
        hover(
            "form F {\n  // Far off.\n\n  // In years,\n  // ruleproof: ignore unused\n  /* whole. */\n  input age: integer;\n  require ‸age;\n}");
    assertThat(hover.signature()).isEqualTo("input age: integer");
    assertThat(hover.comment()).isEqualTo("In years,\nwhole.");
    assertThat(hover.status()).isEqualTo("It is always selected.");
    assertThat(hover("form F { menu m { a, ‸b } // of m\n exclude a; }").status())
        .contains("selected or not");
    assertThat(hover("package P {\n  ‸x = 1 / 2; // Half.\n}"))
        .extracting(Hover::signature, Hover::comment)
        .containsExactly("variable x: decimal", "Half.");
    assertThat(hover("package P { x = ‸header([1]); }").comment())
        .isEqualTo("All elements but the last.");
  }

  @Test
  void hoverQuotesRangesDefaultsLabelsAndHints() {
    assertThat(
            hover(
                "form F { repeat r {\n// Why.\ninput ‸n \"Points\" hint \"On the licence\": integer in 0..12 = 0; } }"))
        .extracting(Hover::signature, Hover::comment)
        .containsExactly("input n: integer in 0..12 = 0", "Points\nOn the licence\nWhy.");
    assertThat(hover("form F { repeat ‸r \"Cars\" in 1..4 { input n: text; } }"))
        .extracting(Hover::signature, Hover::comment, Hover::status)
        .containsExactly("repeated group r in 1..4", "Cars", "");
    assertThat(hover("form F { repeat r in 1..2 { input ‸n: text; require n; } }").status())
        .isEqualTo("It may be selected or not.");
    assertThat(hover("form F { repeat r in 1..2 { input ‸n: text; exclude n; } }").status())
        .isEqualTo("It can never be selected.");
    assertThat(hover("package P { type M = decimal in 0..; input a: ‸M; }").signature())
        .isEqualTo("type M = decimal in 0..");
    assertThat(hover("package P { table t(kg: decimal): decimal { * -> ‸kg; } }").signature())
        .isEqualTo("column kg: decimal");
    assertThat(hover("package T { due \"Amount due\" = 1; } package P { x = T().‸due; }").comment())
        .isEqualTo("Amount due");
  }

  @Test
  void outlineHasGroupsExamplesAndClaims() {
    String text =
        """
        form F { section s { repeat r { input a: text; } ensures size(r) >= 0; } example "e" {} }
        package P { input n: integer; requires n > /* not */ 0 message "m"; table t(k: text): text {} }
        """;
    assertThat(Outline.of(Read.text(text)))
        .extracting(PresentationTest::nested)
        .containsExactly(
            "F[s[r[a: text[]], ensures size(r) >= 0[]], \"e\"[]]",
            "P[n: integer[], requires n > 0[], t(k: text): text[]]");
  }

  private static String nested(Outline entry) {
    return entry.name()
        + entry.detail()
        + entry.children().stream().map(PresentationTest::nested).toList();
  }

  @Test
  void groupsFoldInsideEachOther() {
    String text = "form F {\n section s {\n  repeat r {\n   input a: text;\n  }\n }\n}";
    assertThat(Fold.of(Read.text(text).tree())).extracting(Fold::lastLine).containsExactly(7, 6, 5);
  }

  @Test
  void outlineNestsAsTheTextDoes() {
    List<Outline> form =
        Outline.of(Read.text("form F { input a, b: text; menu m { x } f(n: text): text = n; }"))
            .get(0)
            .children();
    assertThat(form)
        .extracting(entry -> entry.name() + entry.detail())
        .containsExactly("a: text", "b: text", "m", "f(n: text): text");
    assertThat(form.get(2).children()).extracting(Outline::name).containsExactly("x");
  }

  @Test
  void foldsCoverWhatSpreadsOverLines() {
    String text = "// a\n// b\nform F {\n  menu m {\n    x\n  }\n  require m;\n}";
    assertThat(Fold.of(Read.text(text).tree()))
        .extracting(fold -> fold.kind() + " " + fold.extent().line() + "-" + fold.lastLine())
        .containsExactly("COMMENT 1-2", "CODE 3-8", "CODE 4-6");
  }
}
