package org.ruleproof.core.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

final class Diagrams {
  private Diagrams() {}

  /** The first block of a rule file that has no error. */
  static Dataflow read(String text) {
    Document document =
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("test.rules"), text)
            .document();
    assertThat(document.quickFindings())
        .as(text)
        .noneMatch(finding -> finding.severity() == Severity.ERROR);
    return (Dataflow) Objects.requireNonNull(document.parts().get(0).block());
  }
}
