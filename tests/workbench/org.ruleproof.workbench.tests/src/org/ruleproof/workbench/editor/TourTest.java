package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/**
 * A new user's first minutes, as the manual shows them. It takes the manual's pictures if asked.
 */
class TourTest extends EditorCase {
  private static final String FORM =
      """
      form Insurance "Your insurance" {
      input age "Age": integer in 18..99;
      menu cover "Cover" { basic, travel, family }
      input children: integer shown if family selected;

      require age, cover;
      require basic if travel selected;
      require age < 70 if travel selected;
      require travel if family selected;
      exclude basic if family selected;
      let premium be 20 + age / 2;""";

  @Test
  void theExamplesShowTheirFindings() throws Exception {
    RulesNature.set(project, true);
    IFile loan = example("loan.rules");
    FollowedEditor editor = edit(example("hidden-conflict.rules"));
    Ui.eventually(() -> assertThat(markers(loan)).contains("never-selected guardian"));
    Ui.run(() -> BasicNewResourceWizard.selectAndReveal(loan, Ui.page().getWorkbenchWindow()));

    StyledText hover = hover(editor, "D, E");

    assertThat(Ui.<String>get(hover::getText)).contains("‘D’ can never be selected");
    awaitProblems();
    Ui.screenshot("markers");
  }

  @Test
  void typeUnderstandMendAndFillIn() throws Exception {
    project.delete(true, null);
    FollowedEditor editor =
        BeginningTest.finishWizard("newProject", StructuredSelection.EMPTY, "insurance");
    IFile file = ((IFileEditorInput) editor.getEditorInput()).getFile();
    type(editor, text(editor), FORM);
    awaitProof(editor);

    assertThat(markers(file)).contains("never-selected cover.family");

    StyledText hover = hover(editor, "family }");
    awaitProblems();
    Ui.screenshot("eclipse-hover");
    clickLink(hover, "quick fixes");
    Ui.eventually(() -> assertThat(line("exclude basic")).isPresent());
    Ui.screenshot("eclipse-quick-fix");
    pick("exclude basic");
    Ui.eventually(
        () -> assertThat(markers(file)).noneMatch(marker -> marker.startsWith("never-selected")));

    TryItTest.enter("age", "72");
    TryItTest.enter("cover.basic", "yes");
    TryItTest.enter("cover.travel?", "");
    TryItTest.awaitWords("‘Age’ must be less than 70");
    TryItTest.awaitWords("Valid");
    Ui.screenshot("eclipse-try-it");
  }

  private static void awaitProblems() throws Exception {
    Ui.eventually(() -> assertThat(problems().getItems()).isNotEmpty());
  }

  private static Tree problems() throws PartInitException {
    return Ui.widgets(view(IPageLayout.ID_PROBLEM_VIEW), Tree.class).get(0);
  }
}
