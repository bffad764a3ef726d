package org.ruleproof.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.lsp.Client.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcrossFilesServerTest {
  private static final String TAX =
      "package Tax {\n  due = %s;\n  example \"two\" { expect due = 2; }\n}";

  @TempDir static Path folder;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("lib/tax.rules"), TAX.formatted(2));
    Files.writeString(folder.resolve("lib/next.rules"), TAX.formatted(3));
    Files.writeString(folder.resolve("saved.rules"), "import \"lib/tax.rules\";");
    client = new Client(folder, folder.resolve("server.log"));
  }

  @AfterAll
  static void stop() {
    client.close();
    assertThat(folder.resolve("server.log")).isEmptyFile();
  }

  private static String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private static String execute(String command, Object... addresses) throws Exception {
    return String.valueOf(
        await(
            client
                .server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command, List.of(addresses)))));
  }

  @Test
  void updatesSavedAndUnsavedImportersOfAFolderThatMoves() throws Exception {
    assertThat(client.capabilities.getWorkspace().getFileOperations().getWillRename()).isNotNull();
    client.open(uri("unsaved.rules"), "\nimport \"lib/next.rules\";");
    RenameFilesParams move =
        new RenameFilesParams(List.of(new FileRename(uri("lib"), uri("shared"))));
    assertThat(await(client.server.getWorkspaceService().willRenameFiles(move)).getChanges())
        .isEqualTo(
            Map.of(
                uri("saved.rules"),
                List.of(
                    new TextEdit(
                        new Range(new Position(0, 7), new Position(0, 22)),
                        "\"shared/tax.rules\"")),
                uri("unsaved.rules"),
                List.of(
                    new TextEdit(
                        new Range(new Position(1, 7), new Position(1, 23)),
                        "\"shared/next.rules\""))));
  }

  @Test
  void comparesTwoFiles() throws Exception {
    assertThat(client.capabilities.getExecuteCommandProvider().getCommands())
        .contains("ruleproof.diff");
    assertThat(execute("ruleproof.diff", uri("lib/tax.rules"), uri("lib/next.rules")))
        .contains("different", "old, line 2", "due = 3;", uri("lib/next.rules"));
    assertThatThrownBy(() -> execute("ruleproof.diff", uri("lib/tax.rules")))
        .hasMessageContaining("two files");
  }

  @Test
  void runsTheExamplesOfAFolder() throws Exception {
    assertThat(execute("ruleproof.examples", uri("lib")))
        .containsSubsequence("failed", "`due = 2`", "`due` is 3", "passed");
  }

  @Test
  void saysAboveEachExampleHowItCameOut() throws Exception {
    var file = client.open(uri("lens.txt"), TAX.formatted(3));
    List<CodeLens> lenses = List.copyOf(await(client.text().codeLens(new CodeLensParams(file))));
    assertThat(lenses)
        .singleElement()
        .satisfies(
            lens -> {
              assertThat(lens.getRange().getStart().getLine()).isEqualTo(2);
              assertThat(lens.getCommand().getTitle())
                  .isEqualTo("✗ failed · expected ‘due = 2’, got: ‘due’ is 3");
            });
  }
}
