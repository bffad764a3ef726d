package org.ruleproof.reports;

import java.util.Locale;

/** Makes users' text fit to show on one line of a terminal. */
public final class TerminalText {
  private TerminalText() {}

  /** The text with whatever could move the cursor, or reorder a line, spelled as an escape. */
  public static String harmless(String text) {
    if (text.chars().noneMatch(TerminalText::isControl)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      appendHarmless(text.charAt(i), shown);
    }
    return shown.toString();
  }

  /** The same for one character. */
  public static void appendHarmless(char c, StringBuilder shown) {
    if (!isControl(c)) {
      shown.append(c);
      return;
    }
    shown.append(
        switch (c) {
          case '\t' -> "  ";
          case '\n' -> "\\n";
          case '\r' -> "\\r";
          default -> String.format("\\u%04x", (int) c);
        });
  }

  /** At most about {@code longest} characters of the text, with a mark where it was cut. */
  public static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, boundary(text, longest)) + "...";
  }

  /** "1 error", "2 errors", "1,000 errors". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The offset, moved back if it would split a surrogate pair. */
  public static int boundary(String text, int offset) {
    boolean splits =
        offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    return splits ? offset - 1 : offset;
  }

  private static boolean isControl(int c) {
    // Line and paragraph separators, then the marks that override the direction of writing.
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
