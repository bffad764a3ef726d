package org.ruleproof.ide.checking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.Places;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.RulesFile;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.syntax.Lines;

/**
 * An editor can mark only its own file, so a finding in another goes on the path that leads there.
 */
final class Elsewhere {
  private final RuleFile file;
  private final Map<Path, Span> paths = new HashMap<>();

  Elsewhere(RuleFile file) {
    this.file = file;
  }

  Finding broughtIn(Finding finding) {
    Span place = finding.place();
    if (place.source() == file.source()) {
      return finding;
    }
    Path other = Places.fileOf(place);
    List<Cause> because = new ArrayList<>(finding.because());
    because.add(0, Cause.at(Lines.around(place.source(), place.start())));
    String message =
        "in %s, line %s: %s".formatted(other.getFileName(), place.line(), finding.message());
    return restated(finding, paths.computeIfAbsent(other, this::pathTo), message, because)
        .suggesting("");
  }

  static Finding restated(Finding finding, Span place, String message, List<Cause> because) {
    return new Finding(
        finding.code(),
        finding.severity(),
        place,
        finding.subject(),
        message,
        because,
        finding.example(),
        finding.trace(),
        finding.advice(),
        finding.suggestion());
  }

  /** Where the file names the other; else its first import, through which it may reach it. */
  private Span pathTo(Path other) {
    RulesFile root = file.tree().root();
    Stream<EObject> members =
        root.getBlocks().stream().flatMap(block -> block.getMembers().stream());
    return Stream.concat(root.getImports().stream(), members)
        .flatMap(statement -> BlockContext.only(TextLiteral.class, statement.eContents()).stream())
        .filter(literal -> Places.namedBy(literal, file).equals(Optional.of(other)))
        .findFirst()
        .or(() -> root.getImports().stream().map(Import::getPath).findFirst())
        .map(file.tree()::span)
        .orElse(file.source().span(0, 0));
  }
}
