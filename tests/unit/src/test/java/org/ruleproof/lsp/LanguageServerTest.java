package org.ruleproof.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.lsp.Client.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Source;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;

class LanguageServerTest {
  private static final String TAX =
      """
      package Tax {
        // What was <earned>.
        input income: decimal;
        due = income / 4;
      }
      """;

  @TempDir static Path folder;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    client = new Client(folder, folder.resolve("server.log"));
  }

  @AfterAll
  static void stopInGoodOrder() throws Exception {
    try (Client running = client) {
      await(running.server.shutdown());
      running.server.exit();
      assertThat(await(running.process.onExit()).exitValue()).isZero();
      assertThat(running.messages).isEmpty();
      assertThat(folder.resolve("server.log")).isEmptyFile();
    }
  }

  private static String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private static String apply(String text, List<? extends TextEdit> edits) {
    Source source = Source.of("", text);
    return Edit.apply(
        text,
        edits.stream()
            .map(
                edit ->
                    new Edit(
                        source.span(
                            Positions.offset(source, edit.getRange().getStart()),
                            Positions.offset(source, edit.getRange().getEnd())),
                        edit.getNewText()))
            .toList());
  }

  @Test
  void explainsAHiddenConflictAndMendsIt() throws Exception {
    String text = Files.readString(Checkout.example("hidden-conflict.rules"));
    var file = client.open(uri("conflict.rules"), text);
    client.expect(file, "never-selected");
    Diagnostic dead =
        client.expect(file, "never-selected", "superfluous-rule").getDiagnostics().get(0);
    assertThat(dead.getRange()).isEqualTo(range(3, 17, 18));
    assertThat(dead.getRelatedInformation())
        .hasSize(5)
        .first()
        .satisfies(
            cause -> {
              assertThat(cause.getMessage()).isEqualTo("exclude A if E selected;");
              assertThat(cause.getLocation())
                  .isEqualTo(new Location(file.getUri(), range(5, 2, 26)));
            });
    Hover hover = await(client.text().hover(new HoverParams(file, new Position(3, 17))));
    assertThat(hover.getContents().getRight().getValue())
        .contains("input D: text", "never be selected");

    var context = new CodeActionContext(List.of(dead));
    CodeAction fix =
        await(client.text().codeAction(new CodeActionParams(file, dead.getRange(), context)))
            .get(0)
            .getRight();
    assertThat(fix.getTitle()).isEqualTo("Remove `exclude A if E selected;` (line 6)");
    TextEdit edit = fix.getEdit().getChanges().get(file.getUri()).get(0);
    client.type(file, 2, edit.getRange(), edit.getNewText());
    assertThat(client.expect(file, "superfluous-rule").getVersion()).isEqualTo(2);
  }

  @Test
  void followsTypingInUtf16ColumnsInABufferThatWasNeverSaved() throws Exception {
    var file =
        client.open("untitled:Untitled-1", "form F \"😀\" { input größe: text; require g; }\r\n");
    assertThat(client.expect(file, "unknown-name").getDiagnostics().get(0).getRange())
        .isEqualTo(range(0, 41, 42));
    var items =
        await(client.text().completion(new CompletionParams(file, new Position(0, 42))))
            .getRight()
            .getItems();
    assertThat(items)
        .extracting(item -> item.getTextEdit().getLeft())
        .containsExactly(new TextEdit(range(0, 41, 42), "größe"));
    client.type(file, 2, range(0, 41, 43), "größe");
    client.expect(file, "syntax");
    client.type(file, 3, range(0, 46, 46), ";");
    client.expect(file);
  }

  @Test
  void navigatesAndRenamesAcrossOpenAndClosedFiles() throws Exception {
    Files.writeString(Files.createDirectories(folder.resolve("a b")).resolve("tax.rules"), TAX);
    Files.writeString(
        folder.resolve("heir.rules"),
        "import \"a b/tax.rules\"; package H extends Tax { due = 0; }");
    String text =
        "import \"a b/tax.rules\";\nform F uses Tax { input income: decimal; require due < 9; }";
    var file = client.open(uri("user.rules"), text);
    Position due = new Position(1, 50);

    assertThat(await(client.text().definition(new DefinitionParams(file, due))).getLeft().get(0))
        .isEqualTo(new Location(uri("a b/tax.rules"), range(3, 2, 5)));
    assertThat(
            List.<Location>copyOf(
                await(
                    client
                        .text()
                        .references(new ReferenceParams(file, due, new ReferenceContext(true))))))
        .extracting(Location::getUri)
        .containsExactlyInAnyOrder(file.getUri(), uri("a b/tax.rules"), uri("heir.rules"));

    var changes =
        await(client.text().rename(new RenameParams(file, new Position(1, 25), "gross pay")))
            .getChanges();
    assertThat(apply(text, changes.get(file.getUri()))).contains("input `gross pay`: decimal");
    assertThat(apply(TAX, changes.get(uri("a b/tax.rules")))).contains("due = `gross pay` / 4");
    assertThatThrownBy(() -> await(client.text().rename(new RenameParams(file, due, "income"))))
        .hasMessageContaining("`income` is already declared");
  }

  @Test
  void checksAFileAgainWhenWhatItImportsIsEditedOrDeleted() throws Exception {
    Path base = Files.writeString(folder.resolve("base.rules"), "package Base { x = 1; }");
    var heir =
        client.open(
            uri("child.rules"), "import \"base.rules\";\npackage Child extends Base { y = x; }");
    client.expect(heir);
    var unsaved = client.open(uri("base.rules"), "package Base { x = 1 + true; }");
    assertThat(client.expect(heir, "type-mismatch").getDiagnostics().get(0).getRange())
        .isEqualTo(range(0, 7, 19));
    client.text().didClose(new DidCloseTextDocumentParams(unsaved));
    client.expect(heir);
    Files.delete(base);
    client.report(base, FileChangeType.Deleted);
    client.expect(heir, "unknown-name");
  }

  @Test
  void checksAFileAgainWhenOnlyTheFolderOfItsTableIsReportedAsRenamed() throws Exception {
    Path data = Files.createDirectories(folder.resolve("data/2026")).getParent();
    Path table = Files.writeString(data.resolve("2026/t.tsv"), "k\tv\na\t1\n");
    var user =
        client.open(
            uri("user.rules"),
            "package P { table t(text): integer from \"data/2026/t.tsv\"; y = t(\"a\"); }");
    client.expect(user);

    Path away = Files.move(data, folder.resolve("away"));
    client.report(data, FileChangeType.Deleted);
    client.expect(user, "unknown-name");
    Files.move(away, data);
    client.report(data, FileChangeType.Created);
    client.expect(user);
    client.report(Files.writeString(table, "k\tv\na\tx\n"), FileChangeType.Changed);
    client.expect(user, "type-mismatch");
  }

  @Test
  void offersTheFirstFixesAndTheBestNamesWhereThereAreVeryMany() throws Exception {
    String text =
        IntStream.range(0, 1200)
            .mapToObj(i -> "input a" + i + ": text; require b" + i + ";\n")
            .collect(Collectors.joining("", "form F {\n", "require a; }"));
    var file = client.open(uri("many.rules"), text);
    Range whole = new Range(new Position(0, 0), new Position(1201, 0));

    assertThat(
            await(
                client
                    .text()
                    .codeAction(
                        new CodeActionParams(file, whole, new CodeActionContext(List.of())))))
        .extracting(action -> action.getRight().getTitle())
        .filteredOn(title -> title.startsWith("Declare"))
        .hasSize(QuickFixes.MOST_FINDINGS)
        .startsWith("Declare the input `b0`");
    var proposals =
        await(client.text().completion(new CompletionParams(file, new Position(1201, 9))))
            .getRight();
    assertThat(proposals.getItems()).hasSize(1000);
    assertThat(proposals.isIncomplete()).isTrue();
    client.text().didClose(new DidCloseTextDocumentParams(file));
  }

  @Test
  void showsAFile() throws Exception {
    var file = client.open(uri("shown.rules"), TAX.replace(" / ", "/"));
    DocumentSymbol block =
        await(client.text().documentSymbol(new DocumentSymbolParams(file))).get(0).getRight();
    assertThat(block.getChildren())
        .extracting(each -> each.getName() + " " + each.getDetail())
        .containsExactly("income decimal", "due decimal");
    assertThat(await(client.text().foldingRange(new FoldingRangeRequestParams(file))))
        .containsExactly(new FoldingRange(0, 3));
    assertThat(
            List.<DocumentHighlight>copyOf(
                await(
                    client
                        .text()
                        .documentHighlight(new DocumentHighlightParams(file, new Position(3, 9))))))
        .extracting(DocumentHighlight::getRange)
        .containsExactly(range(2, 8, 14), range(3, 8, 14));
    assertThat(
            await(client.text().hover(new HoverParams(file, new Position(3, 9))))
                .getContents()
                .getRight()
                .getValue())
        .isEqualTo("    input income: decimal\n\nWhat was \\<earned\\>.");
    var edits =
        await(
            client
                .text()
                .formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true))));
    assertThat(apply(TAX.replace(" / ", "/"), edits)).isEqualTo(TAX);

    List<String> types =
        client.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    assertThat(await(client.text().semanticTokensFull(new SemanticTokensParams(file))).getData())
        .startsWith(0, 0, 7, types.indexOf("keyword"), 0, 0, 8, 3, types.indexOf("namespace"), 1);
  }

  @Test
  void endsWhenItsInputDoesAndWritesNothingUnasked() {
    Cli.Result result = Cli.atRoot().reading("").run("lsp");
    assertThat(result.out()).isEmpty();
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void aFeatureModelGetsItsFindingsAndIsNeverTakenForRules() throws Exception {
    TextDocumentIdentifier model =
        client.open(
            folder.resolve("bike.uvl").toUri().toString(),
            "features\n  Bike\n    optional\n      Bell\nconstraints\n  Bell => !Bike\n");
    assertThat(client.expect(model, "never-selected").getDiagnostics().get(0).getRange())
        .isEqualTo(new Range(new Position(3, 6), new Position(3, 10)));
    FormattingOptions options = new FormattingOptions(2, true);
    assertThat(await(client.text().formatting(new DocumentFormattingParams(model, options))))
        .isEmpty();
  }

  @Test
  void aFeatureModelHasTheEditingFeatures() throws Exception {
    TextDocumentIdentifier model =
        client.open(
            folder.resolve("bike.uvl").toUri().toString(),
            "features\n  Bike\n    optional\n      Bell\nconstraints\n  Bell => Bike\n");
    Position use = new Position(5, 4);

    assertThat(
            await(client.text().definition(new DefinitionParams(model, use)))
                .getLeft()
                .get(0)
                .getRange()
                .getStart())
        .isEqualTo(new Position(3, 6));
    assertThat(
            await(client.text().completion(new CompletionParams(model, use))).getRight().getItems())
        .extracting(item -> item.getLabel())
        .containsExactly("Bell");
    assertThat(
            await(client.text().rename(new RenameParams(model, use, "Big bell")))
                .getChanges()
                .get(model.getUri()))
        .extracting(edit -> edit.getNewText())
        .containsExactly("\"Big bell\"", "\"Big bell\"");
    assertThat(
            await(client.text().hover(new HoverParams(model, use)))
                .getContents()
                .getRight()
                .getValue())
        .contains("Optional under ‘Bike’.");
    assertThat(await(client.text().foldingRange(new FoldingRangeRequestParams(model))))
        .extracting(range -> range.getStartLine() + "-" + range.getEndLine())
        .containsExactly("0-3", "1-3", "2-3", "4-5");
  }
}
