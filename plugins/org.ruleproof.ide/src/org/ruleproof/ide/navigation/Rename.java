package org.ruleproof.ide.navigation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Workspace;

/**
 * The edits that rename something everywhere, by absolute path; or none, and why not.
 *
 * @param refusal empty if the rename can go ahead
 */
public record Rename(Map<Path, List<Edit>> edits, String refusal) {
  /** The name at the offset, if it is the user's to change. */
  public static Optional<Occurrence> target(EditedFile file, int offset) {
    return file.symbols().at(offset).filter(name -> !name.symbol().isBuiltIn());
  }

  /** The new name is given as it reads, and gets backticks or quotes if it needs them. */
  public static Rename of(EditedFile file, int offset, String newName, ProjectFiles project) {
    Optional<Occurrence> target = target(file, offset);
    if (target.isEmpty()) {
      return refused("There is no name here that can be changed.");
    }
    EditedLanguage language = EditedLanguage.of(file.path());
    String name = language.spelling(newName.strip());
    if (name.equals(language.spelling(""))) {
      return refused("A name cannot be empty.");
    }
    List<EditedFile> files = Navigation.related(file, target.get().symbol(), project);
    LinkedSymbols family = new LinkedSymbols(target.get().symbol(), files);
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    for (EditedFile each : files) {
      List<Edit> own = family.in(each).stream().map(use -> new Edit(use.place(), name)).toList();
      if (!own.isEmpty()) {
        edits.put(SourcePaths.absolute(each.path()), own);
      }
    }
    return obstacle(project.workspace(), files, edits)
        .map(Rename::refused)
        .orElse(new Rename(edits, ""));
  }

  private static Rename refused(String reason) {
    return new Rename(Map.of(), reason);
  }

  /** Reads the files as they would be, and sees that every name still means what it did. */
  private static Optional<String> obstacle(
      Workspace workspace, List<EditedFile> files, Map<Path, List<Edit>> edits) {
    Map<Path, String> texts = new HashMap<>();
    for (EditedFile file : files) {
      Path path = SourcePaths.absolute(file.path());
      if (edits.containsKey(path) && !file.syntaxErrors().isEmpty()) {
        return Optional.of(
            "Fix the syntax error at "
                + file.syntaxErrors().get(0).place()
                + " first: it may hide a use.");
      }
      texts.put(path, Edit.apply(file.source().text(), edits.getOrDefault(path, List.of())));
    }
    Workspace renamed = workspace.overlaidBy(path -> Optional.ofNullable(texts.get(path)));
    for (EditedFile before : files) {
      EditedFile after = EditedFile.at(before.path(), renamed).orElse(null);
      if (after == null) {
        return Optional.of(
            "That would make " + before.path().getFileName() + " too large to read.");
      }
      List<Finding> errors = errors(after);
      if (errors.size() > errors(before).size()) {
        Set<String> old = errors(before).stream().map(Finding::message).collect(Collectors.toSet());
        Finding fresh =
            errors.stream()
                .filter(e -> !old.contains(e.message()))
                .findFirst()
                .orElse(errors.get(0));
        return Optional.of("That would be an error: " + fresh.message() + ".");
      }
      if (!bindings(before).equals(bindings(after))
          || before.symbols().namesakes().size() != after.symbols().namesakes().size()) {
        return Optional.of("That name is taken: some uses would come to mean something else.");
      }
    }
    return Optional.empty();
  }

  private static List<Finding> errors(EditedFile file) {
    return file.loaded().document().basicFindings().stream()
        .filter(each -> each.code().stopsCommands())
        .toList();
  }

  /** For each name in the text, a number that it shares with those that mean the same. */
  private static List<Integer> bindings(EditedFile file) {
    Map<Symbol, Integer> numbers = new HashMap<>();
    return file.symbols().occurrences().stream()
        .map(name -> numbers.computeIfAbsent(name.symbol(), symbol -> numbers.size()))
        .toList();
  }
}
