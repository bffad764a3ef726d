package org.ruleproof.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.workspace.Formats;

/** The client's workspace: which rule files it holds, and news of those that change on the disk. */
final class Folders implements WorkspaceService {
  private static final int DEEPEST = 30;

  private final Supplier<OpenFiles> files;
  private final Set<Path> roots = ConcurrentHashMap.newKeySet();

  Folders(Supplier<OpenFiles> files) {
    this.files = files;
  }

  void add(String uri) {
    roots.add(OpenFiles.pathOf(uri));
  }

  /**
   * Those that are open, beside the given one, or in a folder of the workspace that is not hidden.
   */
  ProjectFiles project(Path around) {
    return new ProjectFiles(files.get().workspace(), () -> textFiles(around));
  }

  private Set<Path> textFiles(Path around) {
    Set<Path> found = new TreeSet<>(files.get().paths());
    roots.forEach(root -> collect(root.toFile(), DEEPEST, found));
    collect(around.resolveSibling("").toFile(), 0, found);
    return found;
  }

  private static void collect(File folder, int depth, Set<Path> found) {
    for (File entry : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      boolean skipped = entry.getName().startsWith(".") || entry.getName().equals("node_modules");
      if (!skipped && entry.isFile() && Formats.isText(entry.toPath())) {
        found.add(entry.toPath());
      } else if (!skipped
          && depth > 0
          && entry.isDirectory()
          && !Files.isSymbolicLink(entry.toPath())) {
        collect(entry, depth - 1, found);
      }
    }
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change) {
    change
        .getEvent()
        .getRemoved()
        .forEach(folder -> roots.remove(OpenFiles.pathOf(folder.getUri())));
    change.getEvent().getAdded().forEach(folder -> add(folder.getUri()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
    files
        .get()
        .touched(
            change.getChanges().stream()
                .map(event -> OpenFiles.pathOf(event.getUri()))
                .collect(Collectors.toSet()));
  }

  /** The server has no settings but the limits on its command line. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams change) {}
}
