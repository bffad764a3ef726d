package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.ui.wizards.OpenAtStartUp;
import org.ruleproof.workbench.Ui;

/** The wizards, the preference pages, and opening a folder at start-up. */
class BeginningTest extends EditorCase {
  /** Opens a wizard, types a name in the box that has the focus, and finishes. */
  static FollowedEditor finishWizard(String id, IStructuredSelection selection, String name)
      throws Exception {
    Ui.run(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          IWorkbenchWizard wizard =
              workbench.getNewWizardRegistry().findWizard(Plugin.ID + "." + id).createWizard();
          wizard.init(workbench, selection);
          WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
          dialog.setBlockOnOpen(false);
          dialog.open();
          List<Text> boxes = Ui.widgets(dialog.getCurrentPage().getControl(), Text.class);
          boxes.get(selection.isEmpty() ? 0 : 1).setText(name);
        });
    press("Finish");
    Ui.eventually(() -> assertThat(Ui.page().getActiveEditor()).isNotNull());
    Ui.eventually(() -> assertThat(inPopUps(Shell.class)).isEmpty());
    FollowedEditor editor = Ui.get(() -> (FollowedEditor) Ui.page().getActiveEditor());
    awaitProof(editor);
    return editor;
  }

  @Test
  void aNewProjectIsCheckedAndBeginsWithACleanForm() throws Exception {
    FollowedEditor editor = finishWizard("newProject", StructuredSelection.EMPTY, "fresh");

    assertThat(project.getWorkspace().getRoot().getProject("fresh").hasNature(RulesNature.ID))
        .isTrue();
    assertThat(text(editor)).contains("form Main {");
    assertThat(editor.current().orElseThrow().findings()).isEmpty();
  }

  @Test
  void aNewFileIsNamedAsItsForm() throws Exception {
    FollowedEditor editor =
        finishWizard("newFile", new StructuredSelection(project), "loan-request");

    assertThat(editor.getTitle()).isEqualTo("loan-request.rules");
    assertThat(text(editor)).contains("form LoanRequest {");
  }

  @Test
  void theExamplesComeWithTheirMarkers() throws Exception {
    finishWizard("newExamples", StructuredSelection.EMPTY, "samples");

    IProject samples = project.getWorkspace().getRoot().getProject("samples");
    assertThat(samples.getFile("state-tax.csv").exists()).isTrue();
    Ui.eventually(
        () ->
            assertThat(markers(samples.getFile("loan.rules"))).contains("never-selected guardian"));
  }

  @Test
  void aFileNamedAtStartUpOpensInAProjectOfItsFolder(@TempDir Path folder) throws Exception {
    OpenAtStartUp.open(Files.writeString(folder.resolve("trip.rules"), CONFLICT));

    Ui.eventually(
        () ->
            assertThat(Ui.page().getEditorReferences())
                .extracting(IEditorReference::getName)
                .containsExactly("trip.rules"));
    IFile file = WorkspaceFiles.fileAt(folder.resolve("trip.rules")).orElseThrow();
    Ui.eventually(() -> assertThat(markers(file)).containsExactly("never-selected bike"));
    assertThat(file.getProject().getDefaultCharset(false)).isNotNull();
    file.getProject().delete(false, true, null);
  }

  @Test
  void solverTimeIsSetInThePreferences() throws Exception {
    Ui.run(
        () -> {
          PreferenceDialog dialog =
              PreferencesUtil.createPreferenceDialogOn(null, Plugin.ID + ".limits", null, null);
          dialog.setBlockOnOpen(false);
          dialog.open();
          Ui.widgets(((IPreferencePage) dialog.getSelectedPage()).getControl(), Text.class)
              .get(0)
              .setText("1234");
          PreferencesUtil.createPreferenceDialogOn(null, Plugin.ID + ".severities", null, null);
          assertThat(
                  Ui.widgets(
                      ((IPreferencePage) dialog.getSelectedPage()).getControl(), Label.class))
              .anyMatch(label -> label.getText().startsWith("never-selected"));
        });
    press("Apply and Close");

    Ui.eventually(
        () ->
            assertThat(CheckPreferences.budget(Cancellation.NEVER).allowed(Limit.SOLVER_TIME))
                .isEqualTo(1234));
    InstanceScope.INSTANCE.getNode(Plugin.ID).remove(CheckPreferences.key(Limit.SOLVER_TIME));
  }
}
