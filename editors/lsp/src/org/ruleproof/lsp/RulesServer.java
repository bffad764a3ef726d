package org.ruleproof.lsp;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;

/** The life of a language server: the handshake, and the end. */
final class RulesServer implements LanguageServer {
  private final String version;
  private final Folders folders;
  private final TextService text;
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
  private volatile @Nullable LanguageClient client;
  private volatile @Nullable OpenFiles files;
  private volatile boolean watches;
  private volatile boolean shutDown;

  RulesServer(String version, Executor workers, Budget budget) {
    this.version = version;
    this.folders = new Folders(this::files, workers);
    this.text = new TextService(this::files, folders, workers, budget);
  }

  OpenFiles connect(LanguageClient remote, Workspace workspace) {
    client = remote;
    files = new OpenFiles(remote, workspace);
    return files();
  }

  /** Completes at the end, with whether the client had asked for a shutdown first. */
  CompletableFuture<Boolean> exited() {
    return exited;
  }

  @Override
  @SuppressWarnings("deprecation") // Clients without workspace folders still give a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams hello) {
    if (hello.getWorkspaceFolders() != null) {
      hello.getWorkspaceFolders().forEach(folder -> folders.add(folder.getUri()));
    } else if (hello.getRootUri() != null) {
      folders.add(hello.getRootUri());
    }
    text.useSnippets(Capabilities.takesSnippets(hello));
    watches = Capabilities.watchesFiles(hello);
    return CompletableFuture.completedFuture(
        new InitializeResult(Capabilities.ofServer(), new ServerInfo("Ruleproof", version)));
  }

  @Override
  public void initialized(InitializedParams ready) {
    if (watches) {
      String known = "**/*.{" + String.join(",", Formats.extensions()) + ",csv,tsv,txt}";
      // Of a folder that is deleted or renamed, clients report the folder and none of its files.
      List<FileSystemWatcher> watchers =
          List.of(
              new FileSystemWatcher(Either.forLeft(known), WatchKind.Change),
              new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
      Registration registration =
          new Registration(
              "ruleproof-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      Future<?> unused =
          Objects.requireNonNull(client)
              .registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  /** The server has nothing to trace; the default would refuse, and log that. */
  @Override
  public void setTrace(SetTraceParams trace) {}

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    shutDown = true;
    files().close();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exited.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return text;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return folders;
  }

  private OpenFiles files() {
    return Objects.requireNonNull(files);
  }
}
