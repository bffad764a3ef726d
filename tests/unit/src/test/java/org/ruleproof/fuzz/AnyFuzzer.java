package org.ruleproof.fuzz;

import java.io.IOException;
import java.util.Arrays;

/** All targets in one, since Jazzer is slow to start. The first byte is a target's initial. */
public final class AnyFuzzer {
  private AnyFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    byte[] rest = Arrays.copyOfRange(input, 1, input.length);
    switch (input[0]) {
      case 'R' -> RulesFuzzer.fuzzerTestOneInput(rest);
      case 'U' -> UvlFuzzer.fuzzerTestOneInput(rest);
      case 'X' -> XPathFuzzer.fuzzerTestOneInput(rest);
      case 'S' -> SurveyFuzzer.fuzzerTestOneInput(rest);
      case 'W' -> WorkbookFuzzer.fuzzerTestOneInput(rest);
      case 'C' -> CsvFuzzer.fuzzerTestOneInput(rest);
      default -> LiteralFuzzer.fuzzerTestOneInput(rest);
    }
  }
}
