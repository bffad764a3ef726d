package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.findings.Code;

/** The fixes in associons and data flow diagrams. */
class PapersFixesTest {
  private static final String REPEATED =
      """
      associons A {
        (a, 1);
        repeat {
          (a, ?n) => (b, ?n);
          // Why.
          (b, ?n) => (c, ?n);
          (c, ?n) and ?n < 3 => (a, ?n + 1); // Late.
        }
        (c, ?n) => (d, ?n);
      }
      """;

  @Test
  void putsStatementsThatFeedEachOtherInARepeat() {
    String text = REPEATED.replace("  repeat {\n", "").replace("  }\n", "").replace("    ", "  ");
    assertThat(new Fixing(Code.OUT_OF_ORDER, text).fixed("Put lines 3 to 6 in a `repeat`"))
        .isEqualTo(REPEATED);
  }

  @Test
  void widensARepeatThatIsThere() {
    String text = REPEATED.replace("  }\n", "").replace("    (c, ?n) and", "  }\n  (c, ?n) and");
    assertThat(new Fixing(Code.OUT_OF_ORDER, text).fixed("Put lines")).isEqualTo(REPEATED);
  }

  @Test
  void repeatsNothingButStatements() {
    String text = "associons A { (a, 1); (a, x0) => (b, x0); type T; (b, x0) => (a, 2); }";
    assertThat(new Fixing(Code.OUT_OF_ORDER, text).titles())
        .noneMatch(title -> title.startsWith("Put"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bubble B { when true then n' = 1; }          | store n: integer = 0;
          bubble B { when true then done' = true; }    | store done: boolean = false;
          bubble B { when true if ready then true; }   | store ready: boolean = false;
          eventually n > 1;                            | store n: integer = 0;
          bubble B[i in 1..N] { }                      | N = 3;
          flow f: text from B to B capacity N; bubble B { } | N = 3;
          """)
  void declaresAStoreOrAConstant(String members, String declaration) {
    assertThat(new Fixing(Code.UNKNOWN_NAME, "dataflow D { " + members + " }").fixed("Declare"))
        .isEqualTo("dataflow D { " + declaration + " " + members + " }");
  }
}
