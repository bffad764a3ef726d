package org.ruleproof.language.syntax;

/** The text nests deeper than the parser was told to follow. */
public final class NestingTooDeep extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  NestingTooDeep(int offset) {
    super(null, null, false, false);
    this.offset = offset;
  }

  /** Where the level that is one too many starts. */
  public int offset() {
    return offset;
  }
}
