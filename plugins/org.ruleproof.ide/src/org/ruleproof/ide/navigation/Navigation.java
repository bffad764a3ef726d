package org.ruleproof.ide.navigation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.ide.languages.EditedFile;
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
  public static Optional<Link> definition(EditedFile file, int offset) {
    Optional<Link> declaration =
        file.symbols()
            .at(offset)
            .filter(name -> !name.symbol().isBuiltIn())
            .map(name -> new Link(name.place(), name.symbol().place()));
    return file.paths().stream()
        .filter(path -> path.place().touches(offset) && Files.isRegularFile(path.target()))
        .map(path -> new Link(path.place(), Source.of(path.target().toString(), "").whole()))
        .findFirst()
        .or(() -> declaration);
  }

  /** Where this file declares or uses the name at the offset. */
  public static List<Occurrence> occurrences(EditedFile file, int offset) {
    return file.symbols()
        .at(offset)
        .map(name -> new LinkedSymbols(name.symbol(), List.of(file)).in(file))
        .orElse(List.of());
  }

  /** The same, in what this file imports and in the other files of the project too. */
  public static List<Occurrence> references(EditedFile file, int offset, ProjectFiles project) {
    Optional<Occurrence> name = file.symbols().at(offset);
    if (name.isEmpty()) {
      return List.of();
    }
    List<EditedFile> files = related(file, name.get().symbol(), project);
    LinkedSymbols family = new LinkedSymbols(name.get().symbol(), files);
    return files.stream().flatMap(each -> family.in(each).stream()).toList();
  }

  /** The file, the others that import it or anything that it imports, and all that they import. */
  static List<EditedFile> related(EditedFile file, Symbol symbol, ProjectFiles project) {
    if (symbol.kind().isLocal() && symbol.kind() != SymbolKind.FIELD) {
      return List.of(file);
    }
    Path own = SourcePaths.absolute(file.path());
    Set<Path> known = new TreeSet<>(file.dependencies());
    Set<Path> others = new TreeSet<>(known);
    known.add(own);
    project.paths().get().forEach(path -> others.add(SourcePaths.absolute(path)));
    others.remove(own);
    others.removeIf(path -> !Formats.of(path).equals(Optional.of(Formats.ofEdited(own))));
    Map<Path, EditedFile> read = new TreeMap<>();
    others.forEach(
        path -> EditedFile.at(path, project.workspace()).ifPresent(other -> read.put(path, other)));
    Set<Path> related = new TreeSet<>(known);
    read.forEach(
        (path, other) -> {
          if (!Collections.disjoint(known, other.dependencies())) {
            related.add(path);
            related.addAll(other.dependencies());
          }
        });
    read.keySet().retainAll(related);
    return Stream.concat(Stream.of(file), read.values().stream()).toList();
  }
}
