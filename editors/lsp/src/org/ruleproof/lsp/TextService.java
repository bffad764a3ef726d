package org.ruleproof.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.ide.navigation.Navigation;
import org.ruleproof.ide.navigation.Rename;
import org.ruleproof.workspace.Formats;

/** Answers each request about the text as it was when the request came, on one of the workers. */
final class TextService implements TextDocumentService {
  private static final int MOST_PROPOSALS = 1000;

  private final Supplier<OpenFiles> files;
  private final Folders folders;
  private final Executor workers;
  private final Budget budget;
  private volatile boolean snippets;

  TextService(Supplier<OpenFiles> files, Folders folders, Executor workers, Budget budget) {
    this.files = files;
    this.folders = folders;
    this.workers = workers;
    this.budget = budget;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem item = opened.getTextDocument();
    files
        .get()
        .put(
            new OpenFile(
                item.getUri(), OpenFiles.pathOf(item.getUri()), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams change) {
    VersionedTextDocumentIdentifier document = change.getTextDocument();
    files
        .get()
        .get(document.getUri())
        .ifPresent(
            file ->
                files.get().put(file.changed(document.getVersion(), change.getContentChanges())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    files.get().remove(closed.getTextDocument().getUri());
  }

  /** For a client that watches no files, this is the moment to look at the tables again. */
  @Override
  public void didSave(DidSaveTextDocumentParams saved) {
    files
        .get()
        .get(saved.getTextDocument().getUri())
        .map(OpenFile::unread)
        .ifPresent(files.get()::put);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams at) {
    return answer(
        at.getTextDocument(),
        file -> Either.forRight(proposals(file, file.offset(at.getPosition()))));
  }

  private CompletionList proposals(OpenFile file, int caret) {
    List<CompletionItem> items = new ArrayList<>();
    List<Completion> all =
        EditedLanguage.of(file.path())
            .complete(folders.project(file.path()), file.path(), file.source().text(), caret);
    for (Completion each : all.subList(0, Math.min(all.size(), MOST_PROPOSALS))) {
      items.add(
          Presentations.item(
              each, items.size(), Positions.of(file.source().span(each.start(), caret)), snippets));
    }
    // Which names match, and which are the best, depends on the prefix: the client must ask again.
    return new CompletionList(true, items);
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            read(file)
                .hover(file.offset(at.getPosition()), budget)
                .map(Presentations::hover)
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            Either.forLeft(
                Navigation.definition(read(file), file.offset(at.getPosition())).stream()
                    .map(link -> files.get().locate(link.to()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            Navigation.references(
                    read(file), file.offset(at.getPosition()), folders.project(file.path()))
                .stream()
                .filter(name -> at.getContext().isIncludeDeclaration() || !name.isDeclaration())
                .map(name -> files.get().locate(name.place()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            Navigation.occurrences(read(file), file.offset(at.getPosition())).stream()
                .map(
                    name ->
                        new DocumentHighlight(
                            Positions.of(name.place()),
                            name.isDeclaration()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            Rename.target(read(file), file.offset(at.getPosition()))
                .map(
                    name ->
                        new PrepareRenameResult(Positions.of(name.place()), name.symbol().name()))
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                .orElse(null));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
    return answer(
        at.getTextDocument(),
        file -> renamed(file, file.offset(at.getPosition()), at.getNewName()));
  }

  private WorkspaceEdit renamed(OpenFile file, int offset, String newName) {
    Rename rename = Rename.of(read(file), offset, newName, folders.project(file.path()));
    if (!rename.refusal().isEmpty()) {
      throw refusal(rename.refusal());
    }
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    rename
        .edits()
        .forEach((path, edits) -> changes.put(files.get().uriOf(path), Positions.of(edits)));
    return new WorkspaceEdit(changes);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
    return answer(
        at.getTextDocument(),
        file ->
            CodeActions.in(
                file, read(file), at.getRange(), files.get(), folders.project(file.path())));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams whole) {
    return answer(
        whole.getTextDocument(),
        file ->
            read(file).outline().stream()
                .map(Presentations::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams whole) {
    return answer(
        whole.getTextDocument(),
        file -> read(file).folds().stream().map(Presentations::range).toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams whole) {
    return answer(whole.getTextDocument(), file -> Positions.of(read(file).formatting()));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams whole) {
    return answer(whole.getTextDocument(), file -> CodeLenses.of(read(file).loaded(), budget));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams whole) {
    return answer(whole.getTextDocument(), file -> TokenEncoding.of(read(file)));
  }

  /** A file that is not text has findings, and null for all else. */
  @SuppressWarnings("NullAway") // The protocol allows null for every answer; LSP4J does not say so.
  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Function<OpenFile, T> work) {
    return files
        .get()
        .get(document.getUri())
        .map(
            file ->
                CompletableFuture.supplyAsync(
                    () -> Formats.ofEdited(file.path()).isText() ? work.apply(file) : null,
                    workers))
        .orElseGet(
            () -> CompletableFuture.failedFuture(refusal(document.getUri() + " is not open")));
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  private EditedFile read(OpenFile file) {
    return file.edited(files.get().workspace())
        .orElseThrow(() -> refusal(file.uri() + " could not be read"));
  }
}
