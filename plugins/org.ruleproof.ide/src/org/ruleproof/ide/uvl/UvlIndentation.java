package org.ruleproof.ide.uvl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.formats.uvl.UvlSyntax;

/** In UVL indentation has meaning, so what an editor adds must be the file's own. */
public final class UvlIndentation {
  private static final Pattern FIRST_STEP =
      Pattern.compile(
          "(?im)^\uFEFF?(\\h*)(?:include|imports|features)\\h*(?://.*)?\\R(?:\\h*(?://.*)?\\R)*+\\1(\\h+)\\S");
  private static final Pattern OPENS =
      Pattern.compile(
          "(?i)\\h*(?:include|imports|features|constraints|%s|\\[[\\d.*\\h]+])\\h*(?://.*)?"
              .formatted(String.join("|", UvlSyntax.GROUPS)));

  private UvlIndentation() {}

  /** One level: what the first section is indented by, or else a tab. */
  public static String stepOf(String text) {
    Matcher first = FIRST_STEP.matcher(text);
    return first.find() && first.group(2).indexOf('\t') < 0
        ? " ".repeat(first.group(2).length())
        : "\t";
  }

  /** Whether the line is a heading or a group, under which the next is indented. */
  public static boolean opensBlock(String line) {
    return OPENS.matcher(line).matches();
  }
}
