package org.ruleproof.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Parses and translates an expression, in each kind of cell that holds one. */
public final class XPathFuzzer {
  private static final String SHEETS =
      """
      # survey
      type | name | label | relevant | constraint | calculation | choice_filter
      integer | n | N
      decimal | x | X
      text | t | T
      date | d | D
      select_one c | one | One
      select_multiple c | many | Many
      integer | asked | Asked | @ | @
      calculate | computed | | | | @
      select_one c | filtered | Filtered | | | | @
      # choices
      list_name | name | label | region
      c | a | A | north
      c | 1 | One | south
      """;

  private XPathFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String cell = new String(input, UTF_8).replace("|", "").replaceAll("[\r\n]", "\\\\n");
    SurveyFuzzer.read(SHEETS.replace("@", cell));
  }
}
