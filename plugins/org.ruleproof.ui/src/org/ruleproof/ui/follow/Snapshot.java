package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.RuleFile;

/**
 * What is known of an editor's text at one moment. Each text gives two: one as soon as it is read,
 * and one with the same document when the solver has finished.
 *
 * @param file the absolute path of the edited file, which also names the document's source
 * @param rules its tree and names; null for a feature model
 * @param proved whether the findings include the solver's
 */
public record Snapshot(
    Path file,
    Document document,
    @Nullable RuleFile rules,
    List<Finding> findings,
    boolean proved) {
  /** The block that holds the offset; else the nearest before it, or the first. */
  public Optional<Document.Part> partAt(int offset) {
    return document.parts().stream()
        .reduce((chosen, next) -> next.extent().start() <= offset ? next : chosen);
  }

  /** The findings whose places touch the offset. */
  public List<Finding> findingsAt(int offset) {
    return findings.stream().filter(finding -> finding.place().touches(offset)).toList();
  }
}
