package org.ruleproof.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor's end of the pipes to a real {@code ruleproof lsp} process. */
final class Client implements LanguageClient, AutoCloseable {
  private static final long PATIENCE_SECONDS = 60;

  final Process process;
  final LanguageServer server;
  final ServerCapabilities capabilities;
  final List<String> messages = new CopyOnWriteArrayList<>();
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final CompletableFuture<JsonObject> watch = new CompletableFuture<>();

  Client(Path workspace, Path log) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classes, "org.ruleproof.cli.Main", "lsp")
            .redirectError(log.toFile())
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    WorkspaceClientCapabilities watching = new WorkspaceClientCapabilities();
    watching.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    hello.setCapabilities(new ClientCapabilities(watching, null, null));
    hello.setWorkspaceFolders(List.of(new WorkspaceFolder(workspace.toUri().toString(), "test")));
    capabilities = await(server.initialize(hello)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  static <T> T await(CompletableFuture<T> answer) throws Exception {
    return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  TextDocumentService text() {
    return server.getTextDocumentService();
  }

  TextDocumentIdentifier open(String uri, String text) {
    text().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "rules", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  void type(TextDocumentIdentifier file, int version, Range replaced, String typed) {
    text()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(file.getUri(), version),
                List.of(new TextDocumentContentChangeEvent(replaced, typed))));
  }

  /** Tells the server of a change on the disk, if it has asked to hear of such. */
  void report(Path path, FileChangeType type) throws Exception {
    int kind =
        switch (type) {
          case Created -> WatchKind.Create;
          case Changed -> WatchKind.Change;
          case Deleted -> WatchKind.Delete;
        };
    for (JsonElement each : await(watch).getAsJsonArray("watchers")) {
      JsonObject watcher = each.getAsJsonObject();
      String glob = "glob:" + watcher.get("globPattern").getAsString();
      if ((!watcher.has("kind") || (watcher.get("kind").getAsInt() & kind) != 0)
          && path.getFileSystem().getPathMatcher(glob).matches(path)) {
        FileEvent event = new FileEvent(path.toUri().toString(), type);
        server
            .getWorkspaceService()
            .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
      }
    }
  }

  /** Waits until the file's diagnostics have exactly these codes. */
  PublishDiagnosticsParams expect(TextDocumentIdentifier file, String... codes)
      throws InterruptedException {
    List<List<String>> seen = new ArrayList<>();
    while (true) {
      PublishDiagnosticsParams next = queue(file.getUri()).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertThat(next)
          .as("waiting for %s, after %s and %s", List.of(codes), seen, messages)
          .isNotNull();
      seen.add(next.getDiagnostics().stream().map(each -> each.getCode().getLeft()).toList());
      if (seen.contains(List.of(codes))) {
        return next;
      }
    }
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams wanted) {
    watch.complete((JsonObject) wanted.getRegistrations().get(0).getRegisterOptions());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    queue(diagnostics.getUri()).add(diagnostics);
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {
    messages.add(String.valueOf(event));
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    showMessage(request);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
