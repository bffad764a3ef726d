package org.ruleproof.language.syntax;

import java.util.Set;

/** Finds where parsing can go on after an error, from brackets and from indentation. */
final class Recovery {
  private static final Set<String> AFTER_BLOCK_NAME = Set.of("{", "uses", "extends");
  private static final Set<String> CLOSERS = Set.of("}", ")", "]", "end");

  private final TokenList tokens;

  Recovery(TokenList tokens) {
    this.tokens = tokens;
  }

  /** Whether the tokens here read like {@code form Name} and its brace, which no member does. */
  boolean opensBlock(int at) {
    return BlockKind.openedBy(tokens.text(at)).isPresent()
        && !tokens.is(at + 1, "=")
        && !tokens.is(at + 1, "(")
        && !tokens.is(at + 1, ",")
        && !tokens.is(at + 1, ":")
        && (tokens.type(at + 2) == TokenTypes.TEXT
            || AFTER_BLOCK_NAME.contains(tokens.text(at + 2)));
  }

  int nextTopLevel(int from) {
    int at = from;
    while (at < tokens.size() && !opensBlock(at) && !opensImport(at)) {
      at++;
    }
    return at;
  }

  private boolean opensImport(int at) {
    return tokens.is(at, "import") && tokens.type(at + 1) == TokenTypes.TEXT;
  }

  /** The brace of the block that starts here or, if it has none, the token that shows so. */
  int openingBrace(int start) {
    int at = start + 1;
    while (at < tokens.size() && !tokens.is(at, "{") && !tokens.is(at, ";") && !opensBlock(at)) {
      at++;
    }
    return at;
  }

  /**
   * The token to blame for a member's failure. A member that breaks off can take the first word of
   * the next for a name, and fail only after it.
   */
  int culprit(BlockKind block, int start, int error) {
    int before = error - 1;
    boolean startsNext =
        before > start
            && block.statementWords().contains(tokens.text(before))
            && tokens.startsLine(before)
            && tokens.indentation(before) <= tokens.indentation(start);
    return startsNext ? before : error;
  }

  /** The first token after the member that starts at {@code start} and failed at {@code error}. */
  int nextMember(int block, int start, int error) {
    int column = tokens.indentation(start);
    boolean indented = column > tokens.indentation(block);
    int depth = 0;
    for (int at = start; at < tokens.size(); at++) {
      if (at > start && at >= error && ends(at, depth, column, indented)) {
        return at;
      }
      depth = Math.max(0, depth + depthChange(at));
      if (at >= error && depth == 0 && tokens.is(at, ";")) {
        return at + 1;
      }
    }
    return tokens.size();
  }

  private boolean ends(int at, int depth, int column, boolean indented) {
    if ((depth == 0 && tokens.is(at, "}")) || opensBlock(at)) {
      return true;
    }
    if (!tokens.startsLine(at) || (depth > 0 && !indented)) {
      return false;
    }
    return tokens.indentation(at) < column
        || (tokens.indentation(at) == column && !CLOSERS.contains(tokens.text(at)));
  }

  private int depthChange(int at) {
    if (tokens.is(at, "{") || tokens.is(at, "where") || tokens.is(at, "select")) {
      return 1;
    }
    boolean endWord = tokens.is(at, "end") && tokens.is(at - 1, ";") && !tokens.is(at + 1, "=");
    return tokens.is(at, "}") || endWord ? -1 : 0;
  }
}
