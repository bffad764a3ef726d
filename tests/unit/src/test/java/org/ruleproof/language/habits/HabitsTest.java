package org.ruleproof.language.habits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.Read;
import org.ruleproof.language.syntax.Edit;

/** The fixes of habits. Their wording is in the snippets of {@code syntax}. */
class HabitsTest {
  private static final String INPUTS =
      "input x, y: integer; input p, q: boolean; input t: text; input xs: list<integer>;\n";

  private static List<Finding> errors(String text) {
    return Read.text(text).document().quickFindings().stream()
        .filter(finding -> finding.code().stopsCommands())
        .toList();
  }

  /** Takes the suggestion of the first error, until there is no error. */
  private static void assertFixed(String kind, String typed, String fixed) {
    assertFixed(kind + " B { " + INPUTS, typed, fixed, HabitsTest::errors);
  }

  private static void assertFixed(
      String start, String typed, String fixed, Function<String, List<Finding>> errors) {
    String text = start + typed + "\n}";
    for (int round = 0; round < 5 && !errors.apply(text).isEmpty(); round++) {
      Finding first = errors.apply(text).get(0);
      assertThat(first.suggestion()).as(first.message()).isNotEmpty();
      text = Edit.apply(text, List.of(new Edit(first.place(), first.suggestion())));
    }
    assertThat(text).isEqualTo(start + fixed + "\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          p and q ? 1 : 2                   ==> if p and q then 1 else 2
          p ? 1 : q ? 2 : 3                 ==> if p then 1 else if q then 2 else 3
          1 + max(0, p ? x : y)             ==> 1 + max(0, if p then x else y)
          x + 1 if p or q else 0            ==> if p or q then x + 1 else 0
          IF p AND NOT q THEN 1 ELSE 2      ==> if p and not q then 1 else 2
          if p: 1 elif q then 2 else: 3     ==> if p then 1 else if q then 2 else 3
          !p&&q                             ==> not p and q
          p and x - 1 not in {1, 2}         ==> p and not x - 1 in {1, 2}
          x between -1 and y + 1 and p      ==> x in -1..y + 1 and p
          x in 1...5 or y in ]1..5[         ==> x in 1..5 or y in 1<..<5
          x in 0..10,000                    ==> x in 0..10_000
          $1,250.50 * 20 %                  ==> 1_250.50 * 20%
          Math.max(len(xs), xs.size())      ==> max(size(xs), size(xs))
          sum(a * 2 for a in xs)            ==> sum([a * 2 for a in xs])
          every a in xs satisfies a is not 1  ==> all a in xs: a != 1
          """)
  void inAnExpression(String typed, String fixed) {
    assertFixed("package", "r = " + typed + ";", "r = " + fixed + ";");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          package ==> input a: string[] default [];  ==> input a: list<text> = [];
          package ==> let a := 1;                    ==> a = 1;
          form    ==> warn "Many" if x > 3;          ==> warn if x > 3 message "Many";
          form    ==> require x message "m" if p;    ==> require x if p message "m";
          form    ==> ensures x > 0 if p or q;       ==> ensures (p or q) implies x > 0;
          form    ==> menu m { a } allow at least 1 option from m; ==> menu m { a } require count(m) >= 1;
          form    ==> repeat d { input v: integer; } let s be sum(d.v) / count(d); ==> repeat d { input v: integer; } let s be sum([e.v for e in d]) / size(d);
          form    ==> a = 1;                         ==> let a be 1;
          form    ==> require x when y is not null;  ==> require x if y selected;
          """)
  void inAStatement(String kind, String typed, String fixed) {
    assertFixed(kind, typed, fixed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = ":::",
      quoteCharacter = '"',
      textBlock =
          """
          program   ::: lemma l() { ensures forall i in 1..|a|: p ==> q; } ::: lemma l() { ensures all i in 1..size(a): p implies q; }
          program   ::: lemma l(n: T) { l(n - 1); }        ::: lemma l(n: T) { using l(n - 1); }
          associons ::: edge(a, b).                        ::: (edge, a, b);
          associons ::: (e, ?a), (f, ?a) -> (g, ?a);       ::: (e, ?a) and (f, ?a) => (g, ?a);
          associons ::: e(?a, ?b) => g(?a);                ::: (e, ?a, ?b) => (g, ?a);
          associons ::: repeat { (e, ?a) and !(f, ?a) => (g); } ::: repeat { (e, ?a) and non (f, ?a) => (g); }
          dataflow  ::: const N = 3; var n: T = 0;         ::: N = 3; store n: T = 0;
          dataflow  ::: <> done; [] safe;                  ::: eventually done; invariant safe;
          dataflow  ::: invariant \\A i \\in S: p /\\ q \\/ r; ::: invariant all i in S: p and q or r;
          dataflow  ::: bubble P[N] { when if c then s[i, j] := 1; } ::: bubble P[i in 1..N] { when true if c then s[i][j]' = 1; }
          """)
  void ofProversDatalogAndModelCheckers(String kind, String typed, String fixed) {
    assertFixed(kind + " B { ", typed, fixed, text -> Read.text(text).tree().errors());
  }

  @ParameterizedTest
  @CsvSource({"m = a, a", "m.b = m, m.b", "m != b, not b"})
  void aMenuComparedWithItsOption(String typed, String fixed) {
    String text = "form F { menu m { a, b } input n: text shown if " + typed + "; }";
    assertThat(Read.text(text).document().quickFindings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.place().text()).isEqualTo(typed);
              assertThat(finding.suggestion()).isEqualTo(fixed);
            });
  }

  @Test
  void aNameOfTheAuthorsOwnComesBeforeAHabit() {
    assertThat(Read.problems("package P { type Number = integer; input a: number; b = a; }"))
        .singleElement()
        .asString()
        .endsWith("did you mean `Number`?");
  }

  @Test
  void theWordsOfHabitsAreStillNames() {
    String text =
        "package P { null = 1; between = null; is = between; len(elif: integer): integer = elif;"
            + " default = len(is); table unique(integer): integer { default -> 1; } }";
    assertThat(errors(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "associons A { (a, x0 and (b, x0) => (c, x0); } | expected `)` or `,`",
        "associons A { (a, x0 => (c, x0); }             | expected `)` or `,`",
        "program P { action r: = f(); }                 | expected a type",
        "form F { input a: shown if true; }             | the type is missing",
        "form F { input a: text; let b be 1 + if a; }    | expected a value"
      })
  void whatIsMerelyLeftOutIsNoHabit(String text, String message) {
    assertThat(errors(text))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith(message);
  }

  @Test
  void aMissingSemicolonIsNotTakenForAHabit() {
    for (String name : List.of("default", "like", "is", "between")) {
      assertThat(errors("package P {\n  a = 1\n  " + name + " = 2;\n}"))
          .extracting(Finding::message)
          .containsExactly("expected `;` after `1`");
    }
  }
}
