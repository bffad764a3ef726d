package org.ruleproof.core.values;

import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** How names and text are written in a rule file. */
public final class Spelling {
  /** The words that are names only in backticks. */
  public static final Set<String> RESERVED =
      Set.of(
          "implies",
          "or",
          "and",
          "not",
          "in",
          "subset",
          "union",
          "except",
          "div",
          "mod",
          "intersect",
          "if",
          "then",
          "else",
          "select",
          "when",
          "otherwise",
          "where",
          "selected",
          "true",
          "false",
          "non");

  private Spelling() {}

  /** The name as it is, or in backticks where it needs them. */
  public static String name(String name) {
    return isPlain(name) ? name : quote(name, '`');
  }

  /** A text literal. */
  public static String text(String text) {
    return quote(text, '"');
  }

  static String record(Map<String, ?> fields) {
    StringJoiner joiner = new StringJoiner(", ", "{ ", " }");
    Presence.known(fields).forEach((field, content) -> joiner.add(name(field) + ": " + content));
    return joiner.toString();
  }

  private static boolean isPlain(String name) {
    int[] points = name.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      boolean joins =
          points[i] == '-' && i + 1 < points.length && Character.isLetter(points[i + 1]);
      boolean continues = i > 0 && (joins || Character.isDigit(points[i]));
      if (!Character.isLetter(points[i]) && points[i] != '_' && !continues) {
        return false;
      }
    }
    return !name.isEmpty() && !RESERVED.contains(name);
  }

  private static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\t' -> quoted.append("\\t");
        default -> quoted.append(c == mark || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append(mark).toString();
  }
}
