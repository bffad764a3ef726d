package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.workspace.Formats;

/**
 * What a problem marker tells of its finding.
 *
 * @param caret see {@link Snapshot}
 */
public record MarkedFinding(Path file, int caret, String message) {
  public static Optional<MarkedFinding> of(IMarker marker) {
    int caret =
        marker.getAttribute(IMarker.CHAR_START, marker.getAttribute(IMarker.LINE_NUMBER, -1));
    String message = Backticks.toQuotes(marker.getAttribute(IMarker.MESSAGE, ""));
    return WorkspaceFiles.pathOf(marker.getResource())
        .filter(Formats::isKnown)
        .map(file -> new MarkedFinding(file, caret, message));
  }

  /** Of several at its place, the one that has its words. */
  public Optional<Finding> in(Snapshot snapshot) {
    return snapshot.findingsAt(caret).stream()
        .max(
            Comparator.comparing(finding -> message.equals(Backticks.toQuotes(finding.message()))));
  }
}
