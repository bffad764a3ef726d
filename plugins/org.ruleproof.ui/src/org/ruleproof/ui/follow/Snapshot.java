package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.presentation.RulesRendering;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.RuleFile;

/**
 * What is known of an editor's text at one moment. Each text gives two: one as soon as it is read,
 * and one with the same document when the solver has finished.
 *
 * @param rendering the text that the editor shows, where the file itself is not text
 * @param findings placed in the text that the editor shows
 * @param originals the same, as the file itself has them
 * @param proved whether the findings include the solver's
 */
public record Snapshot(
    LoadedFile loaded,
    @Nullable RulesRendering rendering,
    List<Finding> findings,
    List<Finding> originals,
    boolean proved) {

  /** The absolute path of the edited file, which also names the document's source. */
  public Path file() {
    return loaded.path();
  }

  /** The tree and names of the text that the editor shows; null unless that is rule text. */
  public @Nullable RuleFile rules() {
    if (rendering != null) {
      return rendering.rules();
    }
    return loaded instanceof RuleFile rules ? rules : null;
  }

  /** The blocks of the text that the editor shows. */
  public Document document() {
    return (rendering == null ? loaded : rendering.rules()).document();
  }

  /** The block to run for an offset: the file's own, and not that of its rendering. */
  public Optional<Document.Part> runnableAt(int offset) {
    return rendering == null ? partAt(offset) : loaded.document().parts().stream().findFirst();
  }

  /** The block that holds the offset; else the nearest before it, or the first. */
  public Optional<Document.Part> partAt(int offset) {
    return document().parts().stream()
        .reduce((chosen, next) -> next.extent().start() <= offset ? next : chosen);
  }

  /** The findings whose places touch the offset. */
  public List<Finding> findingsAt(int offset) {
    return findings.stream().filter(finding -> finding.place().touches(offset)).toList();
  }
}
