package org.ruleproof.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.workspace.Workspace;

/** Parses, lowers and imports a feature model. */
public final class UvlFuzzer {
  private static final Path FILE = Path.of("nowhere", "fuzz.uvl");

  private UvlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Document model =
          Workspace.STANDARD.with(Fuzzing.BUDGET).open(FILE, new String(input, UTF_8)).document();
      Fuzzing.report(model.quickFindings());
      for (Document.Part part : model.parts()) {
        if (part.block() instanceof FormBlock block) {
          Fuzzing.requireImportable(block);
        }
      }
    } catch (LimitExceeded refusal) {
      // A refusal in the reader's own words is a right answer.
    }
  }
}
