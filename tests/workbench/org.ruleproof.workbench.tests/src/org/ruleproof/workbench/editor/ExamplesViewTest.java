package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.examples.ExamplesView;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** The Examples view follows the active file, or keeps to a folder. */
class ExamplesViewTest extends EditorCase {
  @BeforeEach
  void showView() throws Exception {
    Ui.run(() -> Ui.page().showView(ExamplesView.ID));
  }

  @AfterEach
  void renewView() throws Exception {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(ExamplesView.ID)));
    Ui.run(() -> Ui.page().showView(ExamplesView.ID));
    Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
  }

  @Test
  void anEditTurnsAnExampleRedAndADoubleClickGoesToIt() throws Exception {
    FollowedEditor editor = edit(example("income-tax.rules"));
    awaitSummary("income-tax.rules: 2 passed");
    type(editor, "2832", "2800");
    awaitSummary("income-tax.rules: 1 failed, 1 passed");
    TreeItem failed = Ui.get(() -> tree().getItem(1));
    Ui.run(
        () -> {
          assertThat(failed.getExpanded()).isTrue();
          assertThat(failed.getImage()).isNotSameAs(tree().getItem(0).getImage());
          assertThat(failed.getItems())
              .extracting(TreeItem::getText)
              .containsExactly("Expected: ‘tax = 2800’", "Got: ‘tax’ is 2832");
          Event click = new Event();
          click.item = failed.getItem(1);
          tree().notifyListeners(SWT.DefaultSelection, click);
          assertThat(editor.viewer().getTextWidget().getSelectionText())
              .isEqualTo("expect tax = 2800;");
        });
    Ui.screenshot("eclipse-examples");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    awaitSummary("Open a rule file, or use Run As > Rule Examples on a folder.");
  }

  @Test
  void aProjectStaysInViewAndFollowsAnEditOfWhatItsFilesImport() throws Exception {
    IFile base = file("base.rules", "package Base { x = 1; }");
    file(
        "a.rules",
        "import \"base.rules\"; package A extends Base { example \"a\" { expect x = 1; } }");
    file(
        "b.rules",
        "form B { example \"b\" { expect valid; } } form C { require z; example \"c\" { } }");
    RulesNature.set(project, true);
    ExplorerMenu.choose("Run As", "Rule Examples", project);
    awaitSummary("rules: 1 not run, 2 passed");
    type(edit(base), "1", "2");
    awaitSummary("rules: 1 failed, 1 not run, 1 passed");
    Ui.run(() -> assertThat(tree().getItem(0).getItem(0).getExpanded()).isTrue());
    Ui.run(
        () ->
            assertThat(tree().getItems())
                .extracting(TreeItem::getText)
                .containsExactly("a.rules (1 failed)", "b.rules (1 not run, 1 passed)"));
  }

  private static void awaitSummary(String words) throws Exception {
    Ui.eventually(
        () ->
            assertThat(Ui.widgets(view(ExamplesView.ID), Label.class).get(0).getText())
                .isEqualTo(words));
  }

  private static Tree tree() throws PartInitException {
    return Ui.widgets(view(ExamplesView.ID), Tree.class).get(0);
  }
}
