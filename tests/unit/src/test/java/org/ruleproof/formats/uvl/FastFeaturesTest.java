package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** The fast pass on feature models gives only what the full check does. */
class FastFeaturesTest {
  @Test
  void findingsOfRandomModelsAreAmongTheSolvers() {
    Set<Code> met = EnumSet.noneOf(Code.class);
    for (int seed = 0; seed < 600; seed++) {
      String text = String.join("\n", new RandomModel(seed).lines);
      Document document = Workspace.STANDARD.open(Path.of("random.uvl"), text).document();
      List<Finding> full = Uncached.findings(document);
      List<Finding> fast = document.quickFindings();
      assertThat(fast).as(text).isSubsetOf(full.stream().map(f -> f.because(List.of())).toList());
      fast.forEach(finding -> met.add(finding.code()));
    }
    assertThat(met)
        .containsExactlyInAnyOrder(
            Code.INCONSISTENT, Code.NEVER_SELECTED, Code.ALWAYS_SELECTED, Code.FALSE_OPTIONAL);
  }
}
