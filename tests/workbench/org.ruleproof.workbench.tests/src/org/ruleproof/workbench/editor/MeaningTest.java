package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.comparing.MeaningEditor;
import org.ruleproof.workbench.Ui;

/** Compare With > Meaning, on two files and against the local history. */
class MeaningTest extends EditorCase {
  @Test
  void twoFilesAreComparedAndCanBeSwapped() throws Exception {
    IFile loan = example("loan.rules");
    IFile mended = example("loan-mended.rules");
    loan.setLocalTimeStamp(mended.getLocalTimeStamp() - 60_000);
    compare(mended, loan);
    awaitWords("looser: the new version accepts more");
    Ui.run(
        () -> {
          assertThat(inPage(Label.class).get(0).getText())
              .isEqualTo("Old: rules/loan.rules\nNew: rules/loan-mended.rules");
          assertThat(result().getText())
              .contains("age = 16", "input age: integer in 16..120;")
              .doesNotContain("`");
        });
    Ui.screenshot("eclipse-meaning");
    Ui.run(() -> inPage(Button.class).get(0).notifyListeners(SWT.Selection, new Event()));
    awaitWords("stricter: the new version accepts less");
    clickLink(Ui.get(MeaningTest::result), "new, line");
    Ui.eventually(() -> assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("loan.rules"));
  }

  @Test
  void aFileIsComparedWithARevisionThatHasTheSameImports() throws Exception {
    file("base.rules", "package Base { rate = 2; }");
    String text = "import \"base.rules\";\npackage P extends Base { x = %s; }";
    IFile file = file("p.rules", text.formatted("rate + rate"));
    file.setContents(
        new ByteArrayInputStream(text.formatted("2 * rate").getBytes(StandardCharsets.UTF_8)),
        true,
        true,
        null);
    compare(file);
    press("OK");
    awaitWords("same: the two versions mean the same");
  }

  @Test
  void aLongExampleUnfolds() throws Exception {
    String text = "form F { input a: text; require a = \"" + "x".repeat(200) + "END\"; %s }";
    compare(
        file("a.rules", text.formatted("")), file("b.rules", text.formatted("input b: boolean;")));
    awaitWords("show all");
    clickLink(Ui.get(MeaningTest::result), "show all");
    awaitWords("END\", b = ");
  }

  @Test
  void aFileWithNoHistorySaysSo() throws Exception {
    compare(file("p.rules", "package P { }"));
    Ui.eventually(
        () ->
            assertThat(inPopUps(Label.class))
                .anyMatch(label -> label.getText().contains("no earlier version")));
    press("OK");
    Ui.eventually(() -> assertThat(inPopUps(Label.class)).isEmpty());
  }

  private static void compare(IFile... files) throws Exception {
    ExplorerMenu.choose(
        "Compare With", files.length == 2 ? "Meaning" : "Meaning in Local History...", files);
  }

  private static void awaitWords(String words) throws Exception {
    Ui.eventually(() -> assertThat(result().getText()).contains(words));
  }

  private static StyledText result() {
    return inPage(StyledText.class).get(0);
  }

  private static <T> List<T> inPage(Class<T> type) {
    IEditorPart page = Ui.page().getActiveEditor();
    assertThat(page).isInstanceOf(MeaningEditor.class);
    return Ui.widgets((Control) page.getSite().getService(MPart.class).getWidget(), type);
  }
}
