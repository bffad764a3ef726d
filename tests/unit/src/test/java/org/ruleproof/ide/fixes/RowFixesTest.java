package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;

class RowFixesTest {
  private static Fixing gap(String text) {
    return new Fixing(Code.MISSING_KEY, text);
  }

  @Test
  void addsARowForEachGapAndAlignsTheTable() {
    String text =
        """
        package P {
          type Zone = one of { home, overseas };
          input zone: Zone;
          input kg: decimal in 0..30;
          table price(Zone, decimal): integer {
        %s  }
          x   =   price(zone, kg);
        }
        """;
    assertThat(
            gap(text.formatted("    home, ..20 -> 5;\n"))
                .fixed("Add the 2 missing rows to `price`"))
        .isEqualTo(
            text.formatted(
                """
                    home,     ..20    -> 5;
                    home,     20<..30 -> 5;   // TODO: check this value
                    overseas, 0..30   -> 5;   // TODO: check this value
                """));
  }

  @Test
  void putsEachRowWhereItsKeysBelong() {
    String text =
        "package P {\n  input n: integer in 1..5;\n  x = t(n);\n  table t(integer): integer {\n%s  }\n}";
    assertThat(gap(text.formatted("    2 -> 20;\n    4..5 -> 40;\n")).fixed("Add the 2"))
        .isEqualTo(
            text.formatted(
                """
                    1    -> 20;   // TODO: check this value
                    2    -> 20;
                    3    -> 20;   // TODO: check this value
                    4..5 -> 40;
                """));
  }

  @Test
  void keepsATableOnItsLine() {
    String text =
        "package P { input n: integer in 1..3; x = t(n); table t(integer): text { 1..2 -> \"a\";%s } }";
    assertThat(gap(text.formatted("")).fixed("Add a row for `3` to `t`"))
        .isEqualTo(text.formatted(" 3 -> \"a\";"));
  }

  @Test
  void fillsAnEmptyTable() {
    assertThat(
            gap("package P {\n  input n: integer in 0..3;\n  x = t(n);\n  table t(integer): text { }\n}")
                .fixed("Add a row"))
        .endsWith("text {\n    0..3 -> fail(\"no value yet\");\n  }\n}");
  }

  @Test
  void reachesAnInheritedTableOnlyInThisFile() {
    String base = "package Base { table t(date): text { date(\"2026-01-01\") -> \"a\"; } }";
    String heir = "package P extends Base { input d: date; x = t(d); }";
    assertThat(gap(base + heir).fixed("Add the 2 missing rows")).endsWith(heir);
    assertThat(gap("import \"b.rules\";" + heir).beside("b.rules", base).titles())
        .noneMatch(title -> title.contains("row"));
  }
}
