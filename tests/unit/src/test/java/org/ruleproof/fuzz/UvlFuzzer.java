package org.ruleproof.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.readers.uvl.UvlReader;

/** Parses and lowers a feature model. */
public final class UvlFuzzer {
  private static final Path FILE = Path.of("nowhere", "fuzz.uvl");

  private UvlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Fuzzing.report(
          UvlReader.read(FILE, new String(input, UTF_8), Fuzzing.BUDGET).quickFindings());
    } catch (LimitExceeded refusal) {
      // A refusal in the reader's own words is a right answer.
    }
  }
}
