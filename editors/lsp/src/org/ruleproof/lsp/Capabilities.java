package org.ruleproof.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server can do, and what it needs to know of the client. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities ofServer() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);

    FileOperationFilter anyFile = new FileOperationFilter(new FileOperationPattern("**/*"), "file");
    FileOperationsServerCapabilities operations = new FileOperationsServerCapabilities();
    operations.setWillRename(new FileOperationOptions(List.of(anyFile)));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
    workspace.setFileOperations(operations);
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(sync);
    server.setWorkspace(workspace);
    server.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(WorkspaceCommands.DIFF, WorkspaceCommands.EXAMPLES)));
    server.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setRenameProvider(new RenameOptions(true));
    server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    server.setCodeLensProvider(new CodeLensOptions(false));
    server.setDocumentSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setDocumentFormattingProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(TokenEncoding.LEGEND, true));
    return server;
  }

  static boolean takesSnippets(InitializeParams client) {
    return Optional.ofNullable(client.getCapabilities())
        .map(ClientCapabilities::getTextDocument)
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  static boolean watchesFiles(InitializeParams client) {
    return Optional.ofNullable(client.getCapabilities())
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }
}
