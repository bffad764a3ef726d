package org.ruleproof.ide;

import java.util.regex.Pattern;

/** Messages set names and code between backticks, as Markdown does. No editor shows those. */
public final class Backticks {
  /** Its first group is what stands between them. */
  public static final Pattern CODE = Pattern.compile("`([^`\\n]+)`");

  private Backticks() {}

  /** The message for a place that has only one font, with quotation marks instead. */
  public static String toQuotes(String message) {
    return CODE.matcher(message).replaceAll("‘$1’");
  }
}
