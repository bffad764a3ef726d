package org.ruleproof.core.findings;

/** How many columns a text takes in a terminal, or an editor with a font of fixed width. */
public final class DisplayWidth {
  private DisplayWidth() {}

  public static int of(String text) {
    return text.codePoints().map(DisplayWidth::of).sum();
  }

  private static int of(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (point >= 0x2E80 && point <= 0xD7A3) // Chinese, Japanese and Korean
            || (point >= 0xFF01 && point <= 0xFF60) // full-width forms
            || (point >= 0x1F300 && point <= 0x3FFFD); // emoji and rare ideographs
    return wide ? 2 : 1;
  }
}
