package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.List;

/** A token or comment, from {@code start} up to but not including {@code end}. */
public record Token(TokenKind kind, int start, int end, String text) {
  /** Every token and comment of the text, in order. White space is left out. */
  public static List<Token> allOf(String text) {
    List<Token> tokens = new ArrayList<>();
    Scanner scanner = new Scanner(text, 0);
    for (TokenKind kind = scanner.next(); kind != null; kind = scanner.next()) {
      tokens.add(new Token(kind, scanner.start(), scanner.end(), scanner.text()));
    }
    return tokens;
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Whether this could stand where a name does. */
  public boolean isName() {
    return kind == TokenKind.QUOTED_NAME || (kind == TokenKind.WORD && !Lexemes.isReserved(text));
  }
}
