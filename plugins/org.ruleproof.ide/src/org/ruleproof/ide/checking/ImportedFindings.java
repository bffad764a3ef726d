package org.ruleproof.ide.checking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.syntax.TextLines;

/**
 * An editor can mark only its own file, so a finding in another goes on the path that leads there.
 */
public final class ImportedFindings {
  private final LoadedFile file;
  private final Map<Path, Span> references = new HashMap<>();

  private ImportedFindings(LoadedFile file) {
    this.file = file;
  }

  /** The findings of a file, all placed in that file. */
  public static List<Finding> placeIn(LoadedFile file, List<Finding> findings) {
    return findings.stream().map(new ImportedFindings(file)::placed).sorted(Finding.ORDER).toList();
  }

  private Finding placed(Finding finding) {
    Span place = finding.place();
    if (place.file().equals(file.document().source().file())) {
      return finding;
    }
    Path other = SourcePaths.fileOf(place);
    List<Cause> because = new ArrayList<>(finding.because());
    because.add(0, Cause.at(TextLines.around(place.source(), place.start())));
    String message =
        "in %s, line %s: %s".formatted(other.getFileName(), place.line(), finding.message());
    return finding
        .restated(references.computeIfAbsent(other, file::referenceTo), message, because)
        .suggesting("");
  }
}
