package org.ruleproof.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;

/**
 * The files that a service may look through, besides the one at hand.
 *
 * @param workspace reads them as their editors show them
 * @param paths lists those that are text, which is slow
 */
public record ProjectFiles(Workspace workspace, Supplier<? extends Collection<Path>> paths) {
  public ProjectFiles cancelledBy(Cancellation token) {
    return new ProjectFiles(workspace.cancelledBy(token), paths);
  }

  /** The text of a file, if it can be read. */
  public Optional<String> textOf(Path file) {
    try {
      return Optional.of(workspace.files().exactText(file, workspace.budget()).text());
    } catch (IOException | LimitExceeded unreadable) {
      return Optional.empty();
    }
  }

  /** Those in the rule language, by absolute path. */
  public List<Path> ruleFiles() {
    return paths.get().stream().filter(Formats::isRules).map(SourcePaths::absolute).toList();
  }
}
