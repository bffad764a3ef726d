package org.ruleproof.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.ide.checking.ImportedFindings;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.testing.Checkout;

/** What holds for every format, since no front end knows one from another. */
class WorkspaceTest {
  private static final Workspace DISK = Workspace.STANDARD;
  private static final String PART = "features\n  Part\n    optional\n      Bell\n      Horn\n";

  private final Checker checker = new Checker(CheckOptions.STANDARD);

  @TempDir Path folder;

  static List<String> extensions() {
    return Formats.extensions();
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void aMissingFileIsTroubleForACommandAndAFindingForAnEditor(String extension) {
    Path gone = folder.resolve("gone." + extension);
    assertThatThrownBy(() -> DISK.load(gone)).hasMessageEndingWith("no such file or folder");
    assertThat(checker.known(DISK.open(gone)))
        .extracting(Finding::message)
        .containsExactly("cannot read the file: no such file or folder");
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void aFilePastTheLimitIsAFinding(String extension) throws IOException {
    Path large = Files.writeString(folder.resolve("LARGE." + extension), "x".repeat(11));
    LoadedFile file = DISK.with(Budget.STANDARD.with(Limit.FILE_SIZE, 10)).load(large);
    assertThat(checker.known(file)).extracting(Finding::code).containsExactly(Code.LIMIT);
  }

  @Test
  void aFeatureModelIsCheckedAgainstTheUnsavedTextOfItsImports() throws IOException {
    Path part = Files.writeString(folder.resolve("part.uvl"), PART);
    Path main =
        Files.writeString(
            folder.resolve("main.uvl"),
            "imports\n  part as p\nfeatures\n  Bike\n    mandatory\n      p.Part\n");
    assertThat(DISK.load(main).dependencies()).containsExactly(part);
    assertThat(checker.check(DISK.load(main), Cancellation.NEVER)).isEmpty();

    Map<Path, String> unsaved = Map.of(part, PART + "constraints\n  Bell => !Part\n");
    LoadedFile edited = DISK.overlaidBy(path -> Optional.ofNullable(unsaved.get(path))).load(main);
    assertThat(ImportedFindings.placeIn(edited, checker.check(edited, Cancellation.NEVER)))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message()).startsWith("in part.uvl, line 4: ").contains("Bell");
              assertThat(finding.place().file()).isEqualTo(main.toString());
              assertThat(finding.place().line()).isEqualTo(2);
            });
  }

  @Test
  void aWorkbookIsRememberedUntilItsContentChanges() throws IOException {
    Path file = Files.copy(Checkout.example("household-survey.xlsx"), folder.resolve("a.xlsx"));
    List<String> found = messages(checker.check(DISK.load(file), Cancellation.NEVER));
    assertThat(found).isNotEmpty().isEqualTo(messages(checker.known(DISK.load(file))));

    Files.copy(
        Checkout.example("household-survey-mended.xls"), file, StandardCopyOption.REPLACE_EXISTING);
    assertThat(checker.known(DISK.load(file))).isEmpty();
  }

  private static List<String> messages(List<Finding> findings) {
    return findings.stream().map(Finding::message).toList();
  }
}
