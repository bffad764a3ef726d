package org.ruleproof.ide.moving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Formats;

/**
 * What has to change so that each path names the same file after a move.
 *
 * @param edits by the absolute path that each file has before the move
 * @param warnings a sentence for each path that cannot be kept true
 */
public record PathUpdates(Map<Path, List<Edit>> edits, List<String> warnings) {
  /**
   * Call this before the move.
   *
   * @param moves the new place of each file or folder, by its old one; all absolute and normal
   */
  public static PathUpdates of(Map<Path, Path> moves, ProjectFiles project) {
    PathUpdates updates = new PathUpdates(new TreeMap<>(), new ArrayList<>());
    List<String> words = moves.keySet().stream().map(PathUpdates::firstWord).distinct().toList();
    Budget budget = project.workspace().budget();
    for (Path file :
        project.paths().get().stream().map(SourcePaths::absolute).distinct().toList()) {
      budget.check();
      String text = project.textOf(file).orElse("");
      // A path into something that moves, from a file that does not, has to spell its name.
      if (!after(moves, file).equals(file) || words.stream().anyMatch(text::contains)) {
        Formats.ofEdited(file)
            .pathsIn(file, text, budget)
            .forEach(reference -> updates.add(file, reference, moves));
      }
    }
    return updates;
  }

  private void add(Path file, PathReference reference, Map<Path, Path> moves) {
    Path target = after(moves, reference.target());
    Optional<String> written = reference.notation().write(after(moves, file), target);
    Span place = reference.place();
    // What stays true keeps the author's spelling. A detour through `..` may not stay true.
    boolean mayDetour = !after(moves, file).equals(file) && place.text().contains("..");
    if (written.equals(
        mayDetour
            ? Optional.of(place.text())
            : reference.notation().write(file, reference.target()))) {
      return;
    }
    if (written.isPresent()) {
      edits.computeIfAbsent(file, key -> new ArrayList<>()).add(new Edit(place, written.get()));
    } else {
      warnings.add(
          "Line %s of %s will not be able to name %s."
              .formatted(place.line(), file.getFileName(), target));
    }
  }

  /** The innermost move that holds a file takes it along. */
  private static Path after(Map<Path, Path> moves, Path file) {
    for (Path holder = file; holder != null; holder = holder.getParent()) {
      Path moved = moves.get(holder);
      if (moved != null) {
        return moved.resolve(holder.relativize(file));
      }
    }
    return file;
  }

  /** Every notation leaves these characters of a name as they are. */
  private static String firstWord(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?s)[^\\p{L}\\d].*", "");
  }
}
