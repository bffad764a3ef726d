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
    return Examples.ruleFiles();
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
