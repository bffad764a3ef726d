package org.ruleproof.ui.diagrams;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.workspace.Formats;

/**
 * What a problem marker tells of its finding.
 *
 * @param offset -1 in a workbook, where the line is a row
 */
record MarkedFinding(Path file, int offset, int line, String message) {

  static Optional<MarkedFinding> of(IMarker marker) {
    return WorkspaceFiles.pathOf(marker.getResource())
        .filter(Formats::isKnown)
        .map(
            file ->
                new MarkedFinding(
                    file,
                    marker.getAttribute(IMarker.CHAR_START, -1),
                    marker.getAttribute(IMarker.LINE_NUMBER, -1),
                    marker.getAttribute(IMarker.MESSAGE, "")));
  }

  /** Of several at its place, the one that has its words. */
  Optional<Finding> in(Snapshot snapshot) {
    Stream<Finding> there =
        offset < 0
            ? snapshot.originals().stream().filter(finding -> finding.place().line() == line)
            : snapshot.findingsAt(offset).stream();
    return there.max(Comparator.comparing(finding -> message.equals(finding.message())));
  }
}
