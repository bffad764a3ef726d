package org.ruleproof.formats.xlsform.xpath;

import java.util.regex.Pattern;

/**
 * What XLSForm's converter does to every cell, so that a choice and a literal that look alike are.
 */
public final class TextNormalization {
  private static final Pattern SPACES = Pattern.compile(" {2,}");

  private TextNormalization() {}

  /** With straight quotes for the ones that word processors curl. It keeps its length. */
  static String straight(String text) {
    return text.replace('‘', '\'').replace('’', '\'').replace('“', '"').replace('”', '"');
  }

  /** With straight quotes and single spaces. */
  public static String clean(String text) {
    return straight(text.contains("  ") ? SPACES.matcher(text).replaceAll(" ") : text);
  }
}
