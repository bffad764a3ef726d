package org.ruleproof.io.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe that reading takes off. */
final class FormulaEscaping {
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-][\\d.,]++([eE][+-]?\\d++)?");

  private FormulaEscaping() {}

  static String guard(String text) {
    return isFormula(text) && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that text which is itself guarded survives the round trip. */
  private static boolean isFormula(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
      start++;
    }
    return start < text.length() && "=+-@\t\r\n＝＋－＠".indexOf(text.charAt(start)) >= 0;
  }
}
