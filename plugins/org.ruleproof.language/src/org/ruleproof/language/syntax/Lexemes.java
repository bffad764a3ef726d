package org.ruleproof.language.syntax;

import java.text.Normalizer;
import java.util.Map;
import org.ruleproof.core.values.Spelling;

/** What a written name, text or operator stands for: the inverse of {@link Spelling}. */
public final class Lexemes {
  private static final Map<String, String> UNICODE_OPERATORS =
      Map.ofEntries(
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("∧", "and"),
          Map.entry("∨", "or"),
          Map.entry("¬", "not"),
          Map.entry("∈", "in"),
          Map.entry("⊆", "subset"),
          Map.entry("∪", "union"),
          Map.entry("∩", "intersect"),
          Map.entry("⇒", "implies"));

  private Lexemes() {}

  public static boolean isReserved(String word) {
    return Spelling.RESERVED.contains(word);
  }

  /** The ASCII spelling of an operator: {@code <=} for {@code ≤}. */
  public static String operator(String written) {
    return UNICODE_OPERATORS.getOrDefault(written, written);
  }

  /** The name without its backticks. An accent is the same however the keyboard composed it. */
  public static String name(String written) {
    String bare = written.startsWith("`") ? text(written) : written;
    for (int i = 0; i < bare.length(); i++) {
      if (bare.charAt(i) > 127) {
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
      }
    }
    return bare;
  }

  /** The value of a text literal. A backslash that starts no escape stands for itself. */
  public static String text(String literal) {
    StringBuilder value = new StringBuilder(literal.length());
    for (int i = 1; i < literal.length() - 1; i++) {
      char c = literal.charAt(i);
      int escape = c == '\\' ? "`\"\\nrt".indexOf(literal.charAt(i + 1)) : -1;
      if (escape >= 0) {
        c = "`\"\\\n\r\t".charAt(escape);
        i++;
      }
      value.append(c);
    }
    return value.toString();
  }

  static boolean startsName(int c) {
    return Character.isLetter(c) || c == '_';
  }

  /** Many scripts write a word with combining marks and joiners, which are not letters. */
  static boolean continuesName(int c) {
    if (Character.isLetterOrDigit(c) || c == '_') {
      return true;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C
        || c == 0x200D;
  }
}
