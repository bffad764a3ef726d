package org.ruleproof.ide.navigation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.workspace.Formats;

/** Go to definition, mark occurrences and find references. */
public final class Navigation {
  /** The text at {@code from} leads to {@code to}. */
  public record Link(Span from, Span to) {}

  private Navigation() {}

  /** From a name to its declaration, or from the path of an import or a table to that file. */
  public static Optional<Link> definition(RuleFile file, int offset) {
    Optional<Occurrence> name = file.symbols().at(offset);
    if (name.isPresent()) {
      return name.filter(each -> !each.symbol().isBuiltIn())
          .map(each -> new Link(each.place(), each.symbol().place()));
    }
    return file.tree()
        .enclosing(file.source().span(offset, offset), TextLiteral.class)
        .flatMap(
            literal ->
                file.fileNamedBy(literal)
                    .filter(Files::isRegularFile)
                    .map(
                        path ->
                            new Link(
                                file.tree().span(literal),
                                Source.of(path.toString(), "").whole())));
  }

  /** Where this file declares or uses the name at the offset. */
  public static List<Occurrence> occurrences(RuleFile file, int offset) {
    return file.symbols()
        .at(offset)
        .map(name -> new LinkedSymbols(name.symbol(), List.of(file)).in(file))
        .orElse(List.of());
  }

  /** The same, in what this file imports and in the other rule files of the workspace too. */
  public static List<Occurrence> references(
      RuleReader reader, RuleFile file, int offset, Collection<Path> workspace) {
    Optional<Occurrence> name = file.symbols().at(offset);
    if (name.isEmpty()) {
      return List.of();
    }
    List<RuleFile> files = related(reader, file, name.get().symbol(), workspace);
    LinkedSymbols family = new LinkedSymbols(name.get().symbol(), files);
    return files.stream().flatMap(each -> family.in(each).stream()).toList();
  }

  /** The file, what it imports, and the files of the workspace that import any of those. */
  static List<RuleFile> related(
      RuleReader reader, RuleFile file, Symbol symbol, Collection<Path> workspace) {
    if (symbol.kind().isLocal() && symbol.kind() != SymbolKind.FIELD) {
      return List.of(file);
    }
    Set<Path> known = new TreeSet<>(file.dependencies());
    Set<Path> others = new TreeSet<>(known);
    known.add(SourcePaths.absolute(file.path()));
    workspace.forEach(path -> others.add(SourcePaths.absolute(path)));
    others.remove(SourcePaths.absolute(file.path()));
    others.removeIf(path -> !Formats.isRules(path));
    List<RuleFile> files = new ArrayList<>(List.of(file));
    for (Path path : others) {
      try {
        RuleFile other = reader.open(path);
        if (known.contains(path) || !Collections.disjoint(known, other.dependencies())) {
          files.add(other);
        }
      } catch (IOException gone) {
        // A file that was deleted, or cannot be read, names nothing.
      }
    }
    return files;
  }
}
