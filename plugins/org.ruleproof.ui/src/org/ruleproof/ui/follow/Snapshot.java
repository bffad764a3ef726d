package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;

/**
 * What is known of an editor's text at one moment. Each text gives two: one as soon as it is read,
 * and one with the same document when the solver has finished.
 *
 * @param file the absolute path of the edited file, which also names the document's source
 * @param proved whether the findings include the solver's
 */
public record Snapshot(Path file, Document document, List<Finding> findings, boolean proved) {
  /** The block that holds the offset; else the nearest before it, or the first. */
  public Optional<Document.Part> partAt(int offset) {
    return document.parts().stream()
        .reduce((chosen, next) -> next.extent().start() <= offset ? next : chosen);
  }

  /** The findings whose places touch the offset. */
  public List<Finding> findingsAt(int offset) {
    return findings.stream()
        .filter(finding -> finding.place().source() == document.source())
        .filter(finding -> finding.place().touches(offset))
        .toList();
  }
}
