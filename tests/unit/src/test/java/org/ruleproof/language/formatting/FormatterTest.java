package org.ruleproof.language.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.Examples;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

class FormatterTest {
  private static String format(String text) {
    return Formatter.format(SyntaxTree.parse(Source.of("test.rules", text), 200));
  }

  private static List<String> tokens(String text) {
    return Token.allOf(text).stream().map(Token::text).toList();
  }

  static List<Path> examples() throws IOException {
    return Examples.withRareSyntax();
  }

  @Test
  void givesEachStatementItsLineAndEachOperatorItsSpaces() {
    assertThat(
            format(
                "import \"a.rules\" ;form F\n{input a,b:list < integer >;input n:integer in 0 .. 9;\n\n\n"
                    + "menu m{x,y}require(a,b)selected if n*- 2>f (n) [ 1 ] . g;}package P{s={ 1,2 };}"))
        .isEqualTo(
            """
            import "a.rules";

            form F {
              input a, b: list<integer>;
              input n: integer in 0..9;

              menu m { x, y }
              require (a, b) selected if n * -2 > f(n)[1].g;
            }

            package P {
              s = {1, 2};
            }
            """);
  }

  @Test
  void laysOutLemmasRepeatsAndFamilies() {
    assertThat(
            format(
                """
                program P{lemma l (n:integer){ensures n=n;
                using l (n-1)if n>0;}r=f(n)or{using l(n);r=g (n+1,- n);r=g(n);}}
                associons A{load p(a,b :decimal);repeat{(p,? a,?)and(?a+1)*2>-1=>(q,min (?a));(q,x0)=>(p,x0,- x0);}}
                dataflow D{N=2;store s [i in 1 .. N,j in 1..N]:integer=0;
                flow f [i in 1..N]:integer from B [i] to B [N -i+1]capacity 2;
                bubble B [i in 1..N]{atomic when + f [i]then s [i] [1] ' =f [i];}eventually s[1][1]>0;}
                """))
        .isEqualTo(
            """
            program P {
              lemma l(n: integer) {
                ensures n = n;
                using l(n - 1) if n > 0;
              }
              r = f(n) or {
                using l(n);
                r = g(n + 1, -n);
                r = g(n);
              }
            }

            associons A {
              load p(a, b: decimal);
              repeat {
                (p, ?a, ?) and (?a + 1) * 2 > -1 => (q, min(?a));
                (q, x0) => (p, x0, -x0);
              }
            }

            dataflow D {
              N = 2;
              store s[i in 1..N, j in 1..N]: integer = 0;
              flow f[i in 1..N]: integer from B[i] to B[N - i + 1] capacity 2;
              bubble B[i in 1..N] {
                atomic when +f[i] then s[i][1]' = f[i];
              }
              eventually s[1][1] > 0;
            }
            """);
  }

  @Test
  void indentsContinuedLinesAndSpreadsWhatTookSeveralLines() {
    assertThat(
            format(
                """
                package P {
                // why
                end = a +
                b;   // aligned
                y = select; when (a) 1;
                otherwise 2; end;
                z = f(
                1,
                2
                );
                // last
                }"""))
        .isEqualTo(
            """
            package P {
              // why
              end = a +
                  b;   // aligned
              y = select;
                when (a) 1;
                otherwise 2;
              end;
              z = f(
                1,
                2
              );
              // last
            }
            """);
  }

  @Test
  void laysOutGroupsRangesAndAnswers() {
    assertThat(
            format(
                """
                form F { section s"S"{input a"A"hint"h":list < integer in 0 .. >in 1 .. =[ ];
                repeat r in 1 ..< 4 shown if a selected{warn if 5% in 0 <.. 1 message"m";}}
                example"e"{r [ 1 ] . b=x with{c:1_000};
                m . o;expect valid;}}"""))
        .isEqualTo(
            """
            form F {
              section s "S" {
                input a "A" hint "h": list<integer in 0..> in 1.. = [];
                repeat r in 1..<4 shown if a selected {
                  warn if 5% in 0<..1 message "m";
                }
              }
              example "e" {
                r[1].b = x with { c: 1_000 };
                m.o;
                expect valid;
              }
            }
            """);
  }

  @Test
  void alignsTheKeysArrowsAndCommentsOfATable() {
    String aligned =
        """
        package P {
          table first t(zone: Zone, kg: decimal, text): decimal {
            home,           ..light,    "日本"  -> 4.5;       // wide
            // A line of its own.
            {home, europe}, light<..30, *       -> 40 + kg;   // longest

            *,              10..,       "Åland" -> 1_000_000 * kg;
            *,
                1, "broken" -> 2;
            otherwise                           -> 0;         // last
          }
          table u(integer): integer {
            1         -> 2;
            otherwise -> 3;
          }
          table v(integer): integer { 1 -> 2; 100 -> 3; }
        }
        """;
    assertThat(format(aligned.replaceAll(" +", " "))).isEqualTo(aligned);
    assertThat(format(aligned)).isEqualTo(aligned);
  }

  @Test
  void aVeryWideKeyPushesNoOtherRowAside() {
    String wide = "{" + "1, ".repeat(100) + "2}";
    assertThat(
            format(
                "package P { table t(integer): integer {\n" + wide + " -> 1; 3 -> 4; 55 -> 6; } }"))
        .contains(wide + " -> 1;\n    3  -> 4;\n    55 -> 6;\n");
  }

  @Test
  void keepsWindowsLineBreaks() {
    assertThat(format("form F {\r\ninput a: text; }"))
        .isEqualTo("form F {\r\n  input a: text;\r\n}\r\n");
  }

  @Test
  void leavesATextWithASyntaxErrorAlone() {
    assertThat(format("form F {  input  ; }")).isEqualTo("form F {  input  ; }");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void keepsEveryTokenAndCommentAndIsIdempotentUnderAnyLayout(Path example) throws IOException {
    List<String> gaps = List.of(" ", " ", " ", "  ", "\n", "\n\n\n\t", " /* c */ ", " // c\n");
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      StringBuilder messy = new StringBuilder();
      for (Token token : Token.allOf(Files.readString(example))) {
        messy.append(token.text()).append(token.kind() == TokenKind.LINE_COMMENT ? "\n" : "");
        messy.append(gaps.get(random.nextInt(random.nextInt(gaps.size()) + 1)));
      }
      String once = format(messy.toString());
      assertThat(once).isNotEqualTo(messy.toString());
      assertThat(tokens(once)).isEqualTo(tokens(messy.toString()));
      assertThat(format(once)).isEqualTo(once);
    }
  }
}
