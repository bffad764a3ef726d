package org.ruleproof.diagrams.builders;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.model.GraphBuilder;

/**
 * A block and what is known about it.
 *
 * @param proved whether these are all its findings, the solver's too, so that none means no fault
 * @param packages those of its file, which it may extend or be extended by
 */
public record Diagnosis(
    Block block, List<Finding> findings, boolean proved, List<EquationPackage> packages) {
  public Diagnosis {
    findings = List.copyOf(findings);
    packages = List.copyOf(packages);
  }

  public Diagnosis(Block block, List<Finding> findings, boolean proved) {
    this(block, findings, proved, List.of());
  }

  /** Its findings in order, each under a key that outlasts edits elsewhere in the file. */
  public Map<String, Finding> keyed() {
    Map<String, Integer> uses = new HashMap<>();
    Map<String, Finding> keyed = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String key = finding.code().id() + "." + GraphBuilder.escape(finding.subject());
      keyed.put(key + "." + uses.merge(key, 1, Integer::sum), finding);
    }
    return keyed;
  }

  /**
   * The share of one part, which must have a block, in the findings of its document. A package has
   * those in what it inherits, too.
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
    List<EquationPackage> packages =
        document.parts().stream()
            .map(Document.Part::block)
            .filter(EquationPackage.class::isInstance)
            .map(EquationPackage.class::cast)
            .toList();
    Predicate<Span> isInherited =
        part.block() instanceof EquationPackage rules
            ? new PackageStatements(rules)::inherits
            : place -> false;
    return new Diagnosis(
        Objects.requireNonNull(part.block()),
        findings.stream()
            .filter(finding -> holds(document, part, finding) || isInherited.test(finding.place()))
            .toList(),
        checked && !hidesSome && part.blockers().isEmpty(),
        packages);
  }

  /** Whether a finding is in a part. A workbook is one part, whose cells are all other sources. */
  public static boolean holds(Document document, Document.Part part, Finding finding) {
    return part.extent().encloses(finding.place())
        || (document.parts().size() == 1 && finding.place().source().cell().isPresent());
  }
}
