package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Code;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.workbench.Ui;

/** Markers are true of open files as they are typed, and of closed ones as they are saved. */
class MarkersTest extends EditorCase {
  private static final String IMPORTER =
      "import \"base.rules\";\npackage Top extends Base { y = x + 1; }\n";

  @Test
  void theBuilderProvesClosedFiles() throws Exception {
    RulesNature.set(project, true);
    IFile conflict = example("hidden-conflict.rules");
    IFile loan = example("loan.rules");

    Ui.eventually(() -> assertThat(markers(conflict)).contains("never-selected D"));
    Ui.eventually(() -> assertThat(markers(loan)).contains("never-selected guardian"));
  }

  @Test
  void everyKindOfBlockGetsItsMarkers() throws Exception {
    IFile program = example("cake.rules");
    IFile dataflow = example("cash-machine.rules");
    IFile associons =
        file(
            "unsafe.rules",
            "associons A {\n  (edge, a, b);\n  (edge, x0, x1) => (path, x0, x2);\n}\n");
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(markers(program)).isEmpty();
    assertThat(markers(dataflow)).anyMatch(marker -> marker.startsWith("invariant-fails"));
    assertThat(markers(associons)).anyMatch(marker -> marker.startsWith("unsafe-unknown"));
  }

  @Test
  void z3WorksInsideTheWorkbench() throws Exception {
    RulesNature.set(project, true);
    IFile file =
        file(
            "sums.rules",
            """
            form Sums {
              input x, y: integer;
              input z: text shown if 2 * x + 4 * y = 7;
            }
            """);

    Ui.eventually(() -> assertThat(markers(file)).containsExactly("never-selected z"));
    assertThat(Files.readString(Path.of("/proc/self/maps"))).contains("libz3");
  }

  @Test
  void aProgramIsProvedAndABrokenOneIsNot() throws Exception {
    IFile file = example("factorial.rules");
    FollowedEditor editor = edit(file);
    assertThat(markers(file)).isEmpty();

    type(editor, "a * b", "a + b");

    Ui.eventually(
        () -> assertThat(markers(file)).anyMatch(marker -> marker.startsWith("assertion-fails")));
  }

  @Test
  void findingsComeAndGoWhileTyping() throws Exception {
    IFile file = file("main.rules", CONFLICT);
    FollowedEditor editor = edit(file);
    Ui.eventually(() -> assertThat(annotated(editor, "warning")).containsExactly("bike"));

    type(editor, "require car", "require cra");
    Ui.eventually(() -> assertThat(annotated(editor, "error")).containsExactly("cra"));
    assertThat(markers(file)).containsExactly("unknown-name cra");

    type(editor, "require cra;", "require car if bike not selected;");
    Ui.eventually(() -> assertThat(markers(file)).isEmpty());
  }

  @Test
  void manyInfosOfOneCodeAreOneProblemAndEachIsStillUnderlined() throws Exception {
    IFile file = file("main.rules", repeating(6));
    FollowedEditor editor = edit(file);

    assertThat(problems(file))
        .hasSize(7)
        .contains(
            "6 ‘superfluous-rule’ infos, each marked in the editor", "‘f’ can never be selected");
    Ui.eventually(() -> assertThat(annotated(editor, "info")).hasSize(6));
    assertThat(Ui.<String>get(hover(editor, "require  car")::getText)).contains("superfluous-rule");

    Ui.run(() -> editor.viewer().getDocument().set(repeating(5)));

    Ui.eventually(
        () -> assertThat(problems(file)).hasSize(11).noneMatch(each -> each.contains("infos")));
    Ui.eventually(() -> assertThat(annotated(editor, "info")).hasSize(5));
  }

  /** A form with six warnings of one code, and as many infos as it has repeated rules. */
  private static String repeating(int rules) {
    return """
        form F {
          input car, a, b, c, d, e, f: text;
          require car;
          exclude a, b, c, d, e, f if car selected;
        %s}
        """
        .formatted("  require  car;\n".repeat(rules));
  }

  private static List<String> problems(IFile file) throws Exception {
    return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  @Test
  void closingWithoutSavingBringsBackTheMarkersOfTheFile() throws Exception {
    RulesNature.set(project, true);
    IFile file = file("main.rules", CONFLICT);
    type(edit(file), "require car;", "require (");
    Ui.eventually(() -> assertThat(markers(file)).contains("syntax"));

    Ui.run(() -> Ui.page().closeAllEditors(false));

    Ui.eventually(() -> assertThat(markers(file)).containsExactly("never-selected bike"));
  }

  @Test
  void closingOneOfTwoEditorsKeepsTheMarkersOfTheUnsavedText() throws Exception {
    IFile file = file("main.rules", CONFLICT);
    FollowedEditor editor = edit(file);
    type(editor, "require car", "require cra");
    FollowedEditor second =
        Ui.get(
            () ->
                (FollowedEditor)
                    Ui.page()
                        .openEditor(
                            editor.getEditorInput(),
                            Plugin.EDITOR,
                            true,
                            IWorkbenchPage.MATCH_NONE));
    awaitProof(second);

    Ui.run(() -> Ui.page().closeEditor(second, false));

    awaitProof(editor);
    Ui.eventually(() -> assertThat(Checks.isOpen(editor.file())).isTrue());
    Ui.eventually(() -> assertThat(markers(file)).containsExactly("unknown-name cra"));
  }

  @Test
  void aClosedImporterFollowsWhatItImports() throws Exception {
    RulesNature.set(project, true);
    IFile importer = file("top.rules", IMPORTER);
    Ui.eventually(() -> assertThat(markers(importer)).isNotEmpty());

    file("base.rules", "package Base { input x: integer; }");
    Ui.eventually(() -> assertThat(markers(importer)).isEmpty());

    file("base.rules", "package Base { renamed = 1; }");
    Ui.eventually(() -> assertThat(markers(importer)).containsExactly("unknown-name x"));
  }

  @Test
  void anOpenImporterFollowsUnsavedText() throws Exception {
    IFile base = file("base.rules", "package Base { x = 1; }");
    IFile importer = file("top.rules", IMPORTER);
    edit(importer);

    type(edit(base), "x = 1", "z = 1");

    Ui.eventually(() -> assertThat(markers(importer)).containsExactly("unknown-name x"));
  }

  @Test
  void aChangedTableIsCheckedAgain() throws Exception {
    RulesNature.set(project, true);
    file("rates.csv", "state,rate\nCA,1\n");
    IFile rules =
        file(
            "rates.rules",
            """
            package Rates {
              table rate(text): decimal from "rates.csv";
              x = rate("CA");
              example "two" { expect x = 2; }
            }
            """);
    Ui.eventually(
        () -> assertThat(markers(rules)).anyMatch(marker -> marker.startsWith("failed-example")));

    file("rates.csv", "state,rate\nCA,2.0\n");

    Ui.eventually(() -> assertThat(markers(rules)).isEmpty());
  }

  @Test
  void featureModelsGetMarkersClosedAndOpen() throws Exception {
    RulesNature.set(project, true);
    IFile model =
        file(
            "car.uvl",
            "features\n  Car\n    optional\n      Roof\n      Rack\nconstraints\n  Rack => Roof\n  Rack => !Roof\n");
    Ui.eventually(() -> assertThat(markers(model)).contains("never-selected Rack"));

    type(edit(model), "!Roof", "Car");

    Ui.eventually(() -> assertThat(markers(model)).doesNotContain("never-selected Rack"));
  }

  @Test
  void aPreferredSeverityAppliesToOpenAndClosedFiles() throws Exception {
    RulesNature.set(project, true);
    IFile closed = file("closed.rules", CONFLICT);
    FollowedEditor editor = edit(CONFLICT);
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Plugin.ID);
    try {
      preferences.put(CheckPreferences.key(Code.NEVER_SELECTED), "error");
      Ui.eventually(() -> assertThat(annotated(editor, "error")).containsExactly("bike"));
      Ui.eventually(
          () ->
              assertThat(closed.findMaxProblemSeverity(Markers.TYPE, true, 0))
                  .isEqualTo(IMarker.SEVERITY_ERROR));

      preferences.put(CheckPreferences.key(Code.NEVER_SELECTED), CheckPreferences.IGNORE);
      Ui.eventually(() -> assertThat(markers(closed)).isEmpty());
    } finally {
      preferences.remove(CheckPreferences.key(Code.NEVER_SELECTED));
    }
  }

  @Test
  void turningTheBuilderOffRemovesItsMarkers() throws Exception {
    RulesNature.set(project, true);
    IFile file = file("main.rules", CONFLICT);
    Ui.eventually(() -> assertThat(markers(file)).isNotEmpty());

    RulesNature.set(project, false);

    assertThat(markers(file)).isEmpty();
  }

  @Test
  void aFileOutsideTheWorkspaceIsUnderlined(@TempDir Path folder) throws Exception {
    Path outside = Files.writeString(folder.resolve("outside.rules"), CONFLICT);

    FollowedEditor editor =
        Ui.get(() -> (FollowedEditor) WorkspaceFiles.open(Ui.page(), outside).orElseThrow());

    Ui.eventually(() -> assertThat(annotated(editor, "warning")).containsExactly("bike"));
  }

  @Test
  void halfTypedTextBreaksNothing() throws Exception {
    String whole = new String(example("loan.rules").readAllBytes(), StandardCharsets.UTF_8);
    FollowedEditor editor = edit("");
    for (int length = 0; length < whole.length(); length += 23) {
      String half = whole.substring(0, length);
      Ui.run(() -> editor.viewer().getDocument().set(half));
      Ui.eventually(
          () ->
              assertThat(editor.current().map(read -> read.document().source().text()))
                  .contains(half));
    }
  }

  @Test
  void deletingTheFileOrClosingTheProjectClosesTheEditor() throws Exception {
    RulesNature.set(project, true);
    IFile deleted = file("deleted.rules", CONFLICT);
    open(deleted);
    deleted.delete(true, null);
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isEmpty());

    open(example("loan.rules"));
    project.close(null);
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isEmpty());
  }

  @Test
  void aClosedFileIsReadInTheEncodingOfItsProperties() throws Exception {
    RulesNature.set(project, true);
    IFile file = file("a.rules", CONFLICT.replace("bike", "велосипед").getBytes("windows-1251"));
    Ui.eventually(() -> assertThat(markers(file)).containsExactly("syntax"));
    file.setCharset("windows-1251", null);
    Ui.eventually(() -> assertThat(markers(file)).contains("never-selected велосипед"));
  }

  @Test
  void aTableIsCheckedAgainWhenItsEncodingIsSet() throws Exception {
    RulesNature.set(project, true);
    IFile table = file("t.csv", "city,rate\nМосква,1\n".getBytes("windows-1251"));
    IFile rules =
        file(
            "a.rules",
            """
            package P {
              table rate(text): integer from "t.csv";
              x = rate("Москва");
              example "capital" { expect x = 1; }
            }
            """);
    Ui.eventually(() -> assertThat(markers(rules)).isNotEmpty());
    table.setCharset("windows-1251", null);
    Ui.eventually(() -> assertThat(markers(rules)).isEmpty());
  }

  @Test
  void anEditorDecodesAFeatureModelAsTheBuilderDoes() throws Exception {
    String model = "features\n\tGröße\n";
    for (String encoding :
        List.of("windows-1252", "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE")) {
      ITextEditor editor = open(file(encoding + ".uvl", model.getBytes(encoding)));
      assertThat(editor.getDocumentProvider().getDocument(editor.getEditorInput()).get())
          .as(encoding)
          .isEqualTo(model);
    }
  }
}
