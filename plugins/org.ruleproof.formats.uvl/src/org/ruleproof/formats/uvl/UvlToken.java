package org.ruleproof.formats.uvl;

/**
 * A word or sign of a UVL file.
 *
 * @param text without its quotes
 */
record UvlToken(Kind kind, String text, int start, int end) {
  /** The kinds of token. */
  enum Kind {
    WORD,
    /** In double quotes: a name, or in an attribute a text. */
    QUOTED,
    /** In single quotes. */
    TEXT,
    NUMBER,
    SIGN,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  boolean isKeyword(String keyword) {
    return kind == Kind.WORD && text.equalsIgnoreCase(keyword);
  }

  /** Digits alone are a name too, wherever a number would make no sense. */
  boolean canBeName() {
    return kind == Kind.WORD || kind == Kind.QUOTED || kind == Kind.NUMBER;
  }
}
