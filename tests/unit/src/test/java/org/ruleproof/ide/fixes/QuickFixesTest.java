package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Code;

class QuickFixesTest {
  /**
   * Applies the fix whose title starts so, of the first finding with the code; that code must go.
   */
  private static String fixed(String text, Code code, String title) {
    return new Fixing(code, text).fixed(title);
  }

  @Test
  void takesTheNearestName() {
    assertThat(
            fixed("form F { input `net pay`: text; require netpay; }", Code.UNKNOWN_NAME, "Change"))
        .endsWith("require `net pay`; }");
  }

  @Test
  void declaresAnInputOfTheTypeThatItsUseNeeds() {
    assertThat(
            fixed(
                "form F {\r\n  input a: text; // one\r\n  require a if age > 17;\r\n}",
                Code.UNKNOWN_NAME,
                "Declare"))
        .isEqualTo(
            "form F {\r\n  input a: text; // one\r\n  input age: integer;\r\n  require a if age > 17;\r\n}");
    assertThat(fixed("package P {\n  x = if flag then 1 else 2;\n}", Code.UNKNOWN_NAME, "Declare"))
        .startsWith("package P {\n  input flag: boolean;\n  x = ");
  }

  @Test
  void declaresOptionsTypesAndTerminators() {
    assertThat(fixed("form F { menu m { a } exclude m.zz; }", Code.UNKNOWN_NAME, "Add"))
        .contains("{ a, zz }");
    assertThat(fixed("form F { input a: Money; }", Code.UNKNOWN_NAME, "Declare"))
        .contains("type Money;");
    assertThat(
            fixed(
                "dataflow D { flow f: text from Out to B; bubble B { when +f then true; } }",
                Code.UNKNOWN_NAME,
                "Declare"))
        .contains("terminator Out;");
  }

  @Test
  void declaresAnInputInTheGroupThatUsesItAndATypeOutside() {
    String form = "form F { input a: text; repeat r in 1..2 %s{ input b: text; %s } }";
    assertThat(fixed(form.formatted("", "require b if miles > 1;"), Code.UNKNOWN_NAME, "Declare"))
        .contains("input b: text; input miles: integer;");
    assertThat(fixed(form.formatted("shown if owner ", ""), Code.UNKNOWN_NAME, "Declare"))
        .contains("input a: text; input owner: boolean;");
    assertThat(fixed(form.formatted("", "input c: Plate;"), Code.UNKNOWN_NAME, "Declare"))
        .startsWith("form F { type Plate;");
    assertThat(
            fixed("form F { section s { menu m { a } } exclude m.zz; }", Code.UNKNOWN_NAME, "Add"))
        .contains("{ a, zz }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package P { table t(integer): integer { ..limit -> 1; } }",
        "package P { input a: integer in 0..limit; }",
        "package T { d = 1; } package P { x = T(limit = 1).d; }"
      })
  void offersNoInputWhereNoneCouldStand(String text) {
    assertThat(new Fixing(Code.UNKNOWN_NAME, text).titles())
        .noneMatch(title -> title.startsWith("Declare"));
  }

  @Test
  void settlesRowsThatOverlapAndRemovesOneThatIsHidden() {
    String table = "package P { input n: integer; x = t(n); table %st(integer): integer { %s } }";
    assertThat(
            fixed(table.formatted("", "1 -> 1; * -> 2;"), Code.OVERLAPPING_KEYS, "Let the first"))
        .isEqualTo(table.formatted("first ", "1 -> 1; * -> 2;"));
    assertThat(fixed(table.formatted("first ", "* -> 2; 1 -> 1;"), Code.NEVER_APPLIES, "Remove"))
        .doesNotContain("1 -> 1")
        .contains("* -> 2;");
  }

  @Test
  void qualifiesAnAmbiguousName() {
    assertThat(
            fixed(
                "form F { menu m { a } menu n { a } exclude a; }",
                Code.AMBIGUOUS_NAME,
                "Change to `n.a`"))
        .contains("exclude n.a;");
  }

  @Test
  void insertsASemicolon() {
    assertThat(fixed("form F {\n  input a: text\n}", Code.SYNTAX, "Insert")).contains("text;");
  }

  @Test
  void removesASuperfluousRuleWithItsLine() {
    assertThat(
            fixed(
                "form F {\n  input a: text;\n  require a;\n  require a; // again\n}",
                Code.SUPERFLUOUS_RULE,
                "Remove"))
        .isEqualTo("form F {\n  input a: text;\n  require a;\n}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Remove `require b", "Remove `exclude b"})
  void removesEitherOfTheConflictingRules(String title) {
    String text = "form F { input a, b: text; require b if a selected; exclude b if a selected; }";
    assertThat(fixed(text, Code.NEVER_SELECTED, title)).hasSize(text.length() - 25);
  }

  @Test
  void addsOtherwise() {
    assertThat(
            fixed(
                "package P {\n  input n: integer;\n  x = select;\n    when (n > 0) 1;\n  end;\n}",
                Code.INCOMPLETE_SELECT,
                "Add"))
        .contains("    when (n > 0) 1;\n    otherwise 1;\n  end;");
  }

  @Test
  void suppressesAWarning() {
    assertThat(fixed("package P {\n  input n: integer;\n}", Code.UNUSED, "Suppress"))
        .isEqualTo("package P {\n  // ruleproof: ignore unused\n  input n: integer;\n}");
  }
}
