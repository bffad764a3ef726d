package org.ruleproof.ide.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.ide.Caret;
import org.ruleproof.language.syntax.Edit;

class RenameTest {
  /** The text after the rename, or the refusal. */
  private static String renamed(String marked, String name) {
    Caret caret = Caret.in(marked);
    Rename rename = Rename.of(caret.edited(), caret.offset(), name, Caret.ALONE);
    return rename.edits().values().stream()
        .findFirst()
        .map(edits -> Edit.apply(caret.text(), edits))
        .orElse(rename.refusal());
  }

  @Test
  void leavesNamesakesAlone() {
    assertThat(
            renamed(
                "form F { menu m { ‸x } menu n { x } exclude m.x, n.x; f(x: text): text = x; } // x",
                "y"))
        .isEqualTo(
            "form F { menu m { y } menu n { x } exclude m.y, n.x; f(x: text): text = x; } // x");
  }

  @Test
  void followsOverridesBothWays() {
    assertThat(
            renamed(
                "package A { t = 1; u = t; } package B extends A { ‸t = 2; } package C { t = 3; }",
                "if"))
        .isEqualTo(
            "package A { `if` = 1; u = `if`; } package B extends A { `if` = 2; } package C { t = 3; }");
  }

  @Test
  void renamesFieldsLiteralsAndBlocks() {
    assertThat(renamed("package A { input r: { z: text }; x = r.‸z; y = r = { z: \"\" }; }", "zip"))
        .isEqualTo("package A { input r: { zip: text }; x = r.zip; y = r = { zip: \"\" }; }");
    assertThat(renamed("package A { type S = one of { ‸a }; x = a = S.a; }", "b"))
        .isEqualTo("package A { type S = one of { b }; x = b = S.b; }");
    assertThat(renamed("package ‸A { } form F uses A { }", "B"))
        .isEqualTo("package B { } form F uses B { }");
  }

  /** From each marked place, and nothing that is not marked. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "package P { kg = 1; table t(‸kg: integer): integer { ..kg -> ‸kg; } x = t(kg); }",
        "package P { ‸kg = 1; table t(integer): integer { ..‸kg -> ‸kg; {‸kg, 5} -> 1; } }",
        "package T { input ‸kg: integer; d = ‸kg; ensures this(‸kg = ‸kg + 1).d > d; }"
            + " package P { kg = 1; x = T(‸kg = kg).d; }",
        "package T { input ‸kg: integer; d = ‸kg; } package P { input ‸kg: integer; x = T().d; }",
        "package T { ‸kg \"Weight\" = 1; } package P { kg = T().‸kg; }",
        "package ‸kg { d = 1; } package P { x = ‸kg().d; }",
        "package P { r = { ‸kg: 1 }; s = r with { ‸kg: 2 }; }",
        "form F { repeat cars in 1..2 { input ‸kg: integer; require ‸kg > 0; }"
            + " let s be sum([c.‸kg for c in cars]); example \"e\" { cars[1].‸kg = 1; } }",
        "form F { section s { repeat ‸kg in 1.. { input a: text; } } require size(‸kg) < 3;"
            + " example \"e\" { ‸kg[1].a = \"\"; } }",
        "form F { section ‸kg { input a: text; } }"
      })
  void reachesIntoTablesCallsAndGroups(String marked) {
    String text = marked.replace("‸", "");
    for (int at = marked.indexOf('‸'); at >= 0; at = marked.indexOf('‸', at + 1)) {
      int caret = marked.substring(0, at).replace("‸", "").length();
      assertThat(renamed(text.substring(0, caret) + "‸" + text.substring(caret), "mass"))
          .isEqualTo(marked.replace("‸kg", "mass"));
    }
  }

  @Test
  void worksInTheOtherKindsOfBlock() {
    assertThat(renamed("associons A { (‸e, a); (e, x0) => (r, x0); }", "edge"))
        .isEqualTo("associons A { (edge, a); (edge, x0) => (r, x0); }");
    assertThat(
            renamed(
                "dataflow D { flow ‸f: integer from B to B; bubble B { when +f then f' = f; } }",
                "g"))
        .isEqualTo("dataflow D { flow g: integer from B to B; bubble B { when +g then g' = g; } }");
    String program =
        "program P { action r: text = id(a: text); y: text = top(%s: text) and { m = id(%<s); y = id(m); } }";
    assertThat(renamed(program.formatted("x").replace("id(x", "id(‸x"), "z"))
        .isEqualTo(program.formatted("z"));
  }

  @Test
  void refusesWhatWouldChangeTheMeaning() {
    assertThat(renamed("package P { ‸a = 1; b = 2; }", "b")).contains("`b` is already declared");
    assertThat(renamed("package P { ‸a = 1; f(b: integer): integer = a + b; }", "b"))
        .contains("taken");
    assertThat(renamed("package P { a = ‸abs(1); }", "b")).contains("no name here");
    assertThat(renamed("package P { ‸a = 1; b = a +; }", "c")).contains("syntax error");
  }
}
