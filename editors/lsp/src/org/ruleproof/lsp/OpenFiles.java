package org.ruleproof.lsp;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.ide.Threads;
import org.ruleproof.ide.checking.ImportedFindings;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;

/**
 * The files that the client has open. It keeps their diagnostics true as they and their imports
 * change.
 */
final class OpenFiles implements LiveChecker.Listener, AutoCloseable {
  private final LanguageClient client;
  private final Map<Path, OpenFile> open = new ConcurrentHashMap<>();
  private final Map<Path, Set<Path>> dependencies = new ConcurrentHashMap<>();
  private final Workspace workspace;
  private final Checker checker;
  private final LiveChecker live;

  /**
   * Writing blocks while the client is not reading, which must not stop the server's own reading.
   */
  private final ExecutorService outbox =
      Executors.newSingleThreadExecutor(Threads.named("Ruleproof diagnostics"));

  OpenFiles(LanguageClient client, Workspace saved) {
    this.client = client;
    workspace =
        saved.overlaidBy(
            path -> Optional.ofNullable(open.get(path)).map(file -> file.source().text()));
    checker = new Checker(new CheckOptions(saved.budget(), false));
    live = new LiveChecker(workspace, checker, this);
  }

  Workspace workspace() {
    return workspace;
  }

  /** The findings that an editor is showing, or is about to. */
  List<Finding> findings(LoadedFile file) {
    return ImportedFindings.placeIn(file, checker.known(file));
  }

  Optional<OpenFile> get(String uri) {
    return Optional.ofNullable(open.get(pathOf(uri)));
  }

  Set<Path> paths() {
    return Set.copyOf(open.keySet());
  }

  void put(OpenFile file) {
    check(file);
    checkDependents(Set.of(file.path()));
  }

  void remove(String uri) {
    Path path = pathOf(uri);
    live.forget(path);
    open.remove(path);
    dependencies.remove(path);
    publish(new PublishDiagnosticsParams(uri, List.of()));
    checkDependents(Set.of(path));
  }

  /** Takes note of changes on the disk, from where a file that is not text is read even if open. */
  void touched(Set<Path> changed) {
    for (OpenFile file : List.copyOf(open.values())) {
      if (!Formats.ofEdited(file.path()).isText() && isWithin(changed, file.path())) {
        check(file.unread());
      }
    }
    checkDependents(changed);
  }

  /** Checks again whatever may depend on the files, or on a file in the folders. */
  private void checkDependents(Set<Path> changed) {
    for (OpenFile file : List.copyOf(open.values())) {
      // A file that is still being read may already have read the old text.
      Set<Path> needs = dependencies.get(file.path());
      if (!changed.equals(Set.of(file.path()))
          && (needs == null || needs.stream().anyMatch(path -> isWithin(changed, path)))) {
        check(file.unread());
      }
    }
  }

  private static boolean isWithin(Set<Path> places, Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent).anyMatch(places::contains);
  }

  private void check(OpenFile file) {
    live.forget(file.path());
    dependencies.remove(file.path());
    open.put(file.path(), file);
    live.changed(file.path(), stale -> file.read(workspace));
  }

  @Override
  public void found(LoadedFile file, List<Finding> findings, boolean complete) {
    OpenFile shown = Objects.requireNonNull(open.get(file.path()));
    dependencies.put(file.path(), file.dependencies());
    List<Diagnostic> diagnostics =
        findings.stream().map(each -> Diagnostics.of(each, this)).toList();
    publish(new PublishDiagnosticsParams(shown.uri(), diagnostics, shown.version()));
  }

  private synchronized void publish(PublishDiagnosticsParams diagnostics) {
    if (!outbox.isShutdown()) {
      outbox.execute(() -> client.publishDiagnostics(diagnostics));
    }
  }

  @Override
  public void failed(Path file, Throwable fault) {
    String message =
        "Ruleproof could not check " + file.getFileName() + ", by a fault of its own: " + fault;
    client.showMessage(new MessageParams(MessageType.Error, message));
  }

  void warn(String message) {
    client.showMessage(new MessageParams(MessageType.Warning, message));
  }

  /** An open file keeps the address that the client gave it, however that was spelt. */
  String uriOf(Path path) {
    OpenFile file = open.get(path);
    return file != null ? file.uri() : path.toUri().toString();
  }

  Location locate(Span place) {
    return new Location(uriOf(SourcePaths.fileOf(place)), Positions.of(place));
  }

  /** What is no file, such as a buffer that was never saved, gets a made-up path. */
  static Path pathOf(String uri) {
    try {
      if (uri.startsWith("file:")) {
        return SourcePaths.absolute(
            Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())));
      }
    } catch (IllegalArgumentException malformed) {
      // It is then as good as no file.
    }
    return SourcePaths.absolute(Path.of(URLEncoder.encode(uri, StandardCharsets.UTF_8)));
  }

  @Override
  public void close() {
    live.close();
    synchronized (this) {
      outbox.shutdown();
    }
  }
}
