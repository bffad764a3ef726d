package org.ruleproof.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ide.navigation.Rename;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.language.Read;
import org.ruleproof.language.syntax.Edit;

/** The editor's services for lemmas, named unknowns, constants, stores and families. */
class PapersEditingTest {
  private static final String PROGRAM =
      """
      program P {
        lemma grows(k: integer) { requires k > 0; ensures k * k >= k; decreases k; }
        action r: integer = same(m: integer) { r = m; }
        r: integer = top(n: integer) and { half = same(n div 2); r = same(half); }
        r: integer = other(count: integer) or { %s
        }
      }
      """;
  private static final String ASSOCIONS =
      "associons A {\n  load road(start, km: decimal);\n  %s\n}";
  private static final String DATAFLOW =
      """
      dataflow D {
        Size = 2;
        store held[i in 1..Size]: integer in 0..2 = 0;
        store turn: integer = 1;
        flow ask[i in 1..Size]: integer from Client[i] to Server capacity Size;
        bubble Client[i in 1..Size] { when true then ask[i]' = i; }
        bubble Server { when +ask[1] then true; }
        %s
      }
      """;

  private static Caret in(String kind, String statement) {
    String block =
        kind.equals("program") ? PROGRAM : kind.equals("dataflow") ? DATAFLOW : ASSOCIONS;
    return Caret.in(block.formatted(statement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          program   | us‸                                             | using
          program   | using ‸                                         | grows
          program   | using grows(1 + ‸                               | count
          program   | r = same(1 + co‸                                | count
          program   | r = same(co‸                                    | count
          associons | rep‸                                            | repeat statements
          associons | (road, ?place, ?km) => (near, ?pl‸              | place
          associons | repeat { (road, ?place, ?km) and 1 + ?k‸        | km
          associons | (road, ?place, ?km) => (near, 1 + ab‸           | abs
          dataflow  | st‸                                             | store family
          dataflow  | store more[j in 1..‸                            | Size
          dataflow  | flow f: integer from Server to Server ‸         | capacity
          dataflow  | flow f: integer from Server to Server capacity ‸ | Size
          dataflow  | flow f[who in 1..2]: integer from Client[‸      | who
          dataflow  | bubble B { ‸                                    | atomic
          dataflow  | bubble B[who in 1..2] { when +ask[‸             | who
          dataflow  | bubble B { when true then ‸                     | turn
          dataflow  | bubble B { when true then ‸                     | held
          dataflow  | eventually ‸                                    | held
          """)
  void completes(String kind, String statement, String label) {
    Caret caret = in(kind, statement);
    assertThat(Completions.at(Read.READER, Path.of("test.rules"), caret.text(), caret.offset()))
        .map(Completion::label)
        .contains(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          program   | using ‸grows(1);          | lemma grows(k: integer)
          dataflow  | invariant ‸held[1] = 0;   | store held[i in 1..Size]: integer in 0..2 = 0
          dataflow  | invariant ‸Size = 2;      | constant Size = 2
          dataflow  | invariant ‸ask[1] = [];   | flow ask[i in 1..Size]: integer capacity Size
          dataflow  | flow f: text from ‸Client[1] to Server; | bubble Client[i in 1..Size]
          """)
  void hoverShowsTheDeclaration(String kind, String statement, String signature) {
    assertThat(hover(in(kind, statement)).signature()).isEqualTo(signature);
  }

  @Test
  void hoverShowsWhatALemmaSays() {
    assertThat(hover(in("program", "using ‸grows(1);")).comment())
        .isEqualTo("requires k > 0\nensures k * k >= k");
  }

  private static Hover hover(Caret caret) {
    return Hover.at(caret.read(), caret.offset(), Budget.STANDARD).orElseThrow();
  }

  /** Each {@code X} is the name that is renamed, and each {@code Y} a namesake. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "program P { lemma ‸X(n: integer) { ensures n = n; decreases n; using X(n - 1) if n > 0; } }",
        "program P { lemma l(‸X: integer) { ensures X = X; decreases X; using l(X - 1) if X > 0; } }",
        "program P { action r: integer = f(Y: integer) { r = Y; }"
            + " r: integer = g(n: integer) and { X = f(n); r = f(‸X + X); } }",
        "associons A { (e, ?X, Y) and ?‸X > 1 => (f, ?X + 1); repeat { (e, ?Y, ?) => (g, ?Y); } }",
        "associons A { (‸X, 1); repeat { (X, ?a) => (g, count(?a)); } }",
        "dataflow D { ‸X = 2; store s[i in 1..X]: integer = X;"
            + " flow f: text from B[X] to B[1] capacity X; bubble B[i in 1..X] { } }",
        "dataflow D { store X[i in 1..2]: integer = 0; eventually X[1] = 1;"
            + " bubble B { when true if X[2] = 0 then ‸X[1]' = 1; } }",
        "dataflow D { flow ‸X[i in 1..2]: integer from B[i] to B[i];"
            + " bubble B[i in 1..2] { when +X[i] then X[i]' = X[i]; } }",
        "dataflow D { store s[Y in 1..2]: integer = Y;"
            + " bubble B[X in 1..2] { when true then s[‸X]' = X; } }"
      })
  void renamesEveryUseAndNoNamesake(String marked) {
    Caret caret = Caret.in(marked.replaceAll("[XY]", "old"));
    Rename rename = Rename.of(caret.edited(), caret.offset(), "fresh", Caret.ALONE);
    assertThat(rename.refusal()).isEmpty();
    assertThat(Edit.apply(caret.text(), rename.edits().values().iterator().next()))
        .isEqualTo(marked.replace("‸", "").replace("X", "fresh").replace("Y", "old"));
  }

  @Test
  void theOutlineHasEachFamilyOnceAndTheClaims() {
    assertThat(names(in("dataflow", "‸eventually turn = 1;")))
        .containsExactly("Size", "held", "turn", "ask", "Client", "Server", "eventually turn = 1");
    assertThat(names(in("program", "‸"))).containsExactly("grows", "same", "top", "other");
  }

  private static List<String> names(Caret caret) {
    return Outline.of(caret.read()).get(0).children().stream().map(Outline::name).toList();
  }

  @Test
  void aRepeatFolds() {
    assertThat(Fold.of(in("associons", "‸repeat {\n(road, ?a, ?) => (b, ?a);\n}").read().tree()))
        .map(fold -> fold.extent().line() + ".." + fold.lastLine())
        .containsExactly("1..6", "3..5");
  }
}
