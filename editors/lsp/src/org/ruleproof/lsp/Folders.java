package org.ruleproof.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.moving.PathUpdates;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;

/**
 * The client's workspace: which files it holds, news of those that change or move, and commands.
 */
final class Folders implements WorkspaceService {
  private static final int DEEPEST = 30;

  private final Supplier<OpenFiles> files;
  private final Executor workers;
  private final Set<Path> roots = ConcurrentHashMap.newKeySet();

  Folders(Supplier<OpenFiles> files, Executor workers) {
    this.files = files;
    this.workers = workers;
  }

  void add(String uri) {
    roots.add(OpenFiles.pathOf(uri));
  }

  /**
   * Those that are open, beside or under the given one, or in a folder of the workspace that is not
   * hidden.
   */
  ProjectFiles project(Path around) {
    return project(List.of(around), files.get().workspace());
  }

  ProjectFiles project(Collection<Path> around, Workspace workspace) {
    return new ProjectFiles(workspace, () -> textFiles(around));
  }

  private Set<Path> textFiles(Collection<Path> around) {
    Set<Path> found = new TreeSet<>(files.get().paths());
    roots.forEach(root -> collect(root.toFile(), DEEPEST, found));
    for (Path place : around) {
      collect(place.resolveSibling("").toFile(), 0, found);
      collect(place.toFile(), DEEPEST, found);
    }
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

  /** The edits are for the files at their old addresses, since the client makes them first. */
  @Override
  public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams renamed) {
    Map<Path, Path> moves = new HashMap<>();
    renamed
        .getFiles()
        .forEach(
            file ->
                moves.put(OpenFiles.pathOf(file.getOldUri()), OpenFiles.pathOf(file.getNewUri())));
    return answer(
        workspace -> {
          PathUpdates updates = PathUpdates.of(moves, project(moves.keySet(), workspace));
          updates.warnings().forEach(files.get()::warn);
          Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
          updates
              .edits()
              .forEach((path, edits) -> changes.put(files.get().uriOf(path), Positions.of(edits)));
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams call) {
    return answer(workspace -> new WorkspaceCommands(files.get(), this, workspace).execute(call));
  }

  /** On one of the workers, with a workspace that gives up when the client cancels the request. */
  private <T> CompletableFuture<T> answer(Function<Workspace, T> work) {
    return CompletableFutures.computeAsync(
        workers, request -> work.apply(files.get().workspace().cancelledBy(request::isCanceled)));
  }

  /** The server has no settings but the limits on its command line. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams change) {}
}
