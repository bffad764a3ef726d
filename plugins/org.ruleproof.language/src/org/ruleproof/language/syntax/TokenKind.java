package org.ruleproof.language.syntax;

/** The classes of token that can be told apart without parsing. */
public enum TokenKind {
  /** A name, or a word such as {@code input} that is a keyword only in some places. */
  WORD,
  QUOTED_NAME,
  NUMBER,
  TEXT,
  /** Punctuation, an operator, or a character that has no meaning. */
  SYMBOL,
  LINE_COMMENT,
  BLOCK_COMMENT,
  /** A text, quoted name or comment that lacks its closing mark. */
  UNCLOSED;

  public boolean isComment() {
    return this == LINE_COMMENT || this == BLOCK_COMMENT;
  }
}
