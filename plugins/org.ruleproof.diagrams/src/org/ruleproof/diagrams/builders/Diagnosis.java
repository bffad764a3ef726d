package org.ruleproof.diagrams.builders;

import java.util.List;
import java.util.Objects;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/**
 * A block and what is known about it.
 *
 * @param proved whether these are all its findings, the solver's too, so that none means no fault
 */
public record Diagnosis(Block block, List<Finding> findings, boolean proved) {
  public Diagnosis {
    findings = List.copyOf(findings);
  }

  /**
   * The share of one part, which must have a block, in the findings of its document.
   *
   * @param checked whether the solver has been asked for them
   */
  public static Diagnosis of(
      Document document, Document.Part part, List<Finding> findings, boolean checked) {
    Span extent = part.extent();
    int lastLine = extent.source().lineAt(extent.end());
    boolean hidesSome =
        document.suppressions().stream()
            .anyMatch(each -> extent.line() <= each.line() && each.line() <= lastLine);
    return new Diagnosis(
        Objects.requireNonNull(part.block()),
        findings.stream().filter(finding -> holds(document, part, finding)).toList(),
        checked && !hidesSome && part.blockers().isEmpty());
  }

  /** Whether a finding is in a part. A workbook is one part, whose cells are all other sources. */
  public static boolean holds(Document document, Document.Part part, Finding finding) {
    return part.extent().encloses(finding.place())
        || (document.parts().size() == 1 && finding.place().source().cell().isPresent());
  }
}
