package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** Renaming and moving resources keeps the paths true, and can be undone. */
class MovingTest extends EditorCase {
  private static final String FORM = "import \"%s\";\nform F uses Tax { }\n";
  private static final String TAX =
      "package Tax { table t(text): integer from \"%s\"; due = t(\"a\"); }\n";

  private IFile form;
  private IFile tax;
  private IFile rates;

  @BeforeEach
  void writeFiles() throws Exception {
    form = file("form.rules", FORM.formatted("tax.rules"));
    tax = file("tax.rules", TAX.formatted("rates.csv"));
    rates = file("rates.csv", "key,value\na,1\n");
  }

  @Test
  void renamingAFileUpdatesItsImporterAndIsUndoneInOneStep() throws Exception {
    rename(tax, "income tax.rules");
    assertThat(form.readString()).isEqualTo(FORM.formatted("income tax.rules"));
    undo();
    assertThat(form.readString()).isEqualTo(FORM.formatted("tax.rules"));
    assertThat(tax.exists()).isTrue();
  }

  @Test
  void anUnsavedImporterIsUpdatedAndStaysUnsaved() throws Exception {
    FollowedEditor editor = edit(form);
    Ui.run(() -> editor.viewer().getDocument().replace(0, 0, "// new\n"));
    rename(tax, "t.rules");
    assertThat(Ui.get(() -> text(editor))).isEqualTo("// new\n" + FORM.formatted("t.rules"));
    assertThat(Ui.get(editor::isDirty)).isTrue();
    awaitProof(editor);
    Ui.eventually(() -> assertThat(editor.current().orElseThrow().findings()).isEmpty());
    // The editor asks first, since the undo reaches beyond its file.
    Display.getDefault()
        .asyncExec(
            () -> SafeRunner.run(() -> RefactoringCore.getUndoManager().performUndo(null, null)));
    press("OK");
    Ui.eventually(
        () -> assertThat(text(editor)).isEqualTo("// new\n" + FORM.formatted("tax.rules")));
  }

  @Test
  void unsavedChangesInAnotherKindOfEditorAreNotWrittenOver() throws Exception {
    Ui.run(
        () -> {
          ITextEditor plain =
              (ITextEditor) IDE.openEditor(Ui.page(), form, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
          plain.getDocumentProvider().getDocument(plain.getEditorInput()).replace(0, 0, "// new\n");
        });
    assertThatThrownBy(() -> rename(tax, "t.rules")).hasMessageContaining("Save form.rules first");
    assertThat(tax.exists()).isTrue();
  }

  @Test
  void aMovedFileThatIsOpenKeepsItsOwnPaths() throws Exception {
    FollowedEditor editor = edit(tax);
    IFolder lib = project.getFolder("lib");
    lib.create(true, true, null);
    move(lib, tax);
    assertThat(lib.getFile("tax.rules").readString()).isEqualTo(TAX.formatted("../rates.csv"));
    Ui.eventually(
        () -> assertThat(editor.file()).isEqualTo(lib.getFile("tax.rules").getLocation().toPath()));
    assertThat(Ui.get(() -> text(editor))).isEqualTo(TAX.formatted("../rates.csv"));
    undo();
    assertThat(tax.readString()).isEqualTo(TAX.formatted("rates.csv"));
    assertThat(form.readString()).isEqualTo(FORM.formatted("tax.rules"));
  }

  @Test
  void severalFilesMoveToAnotherProjectWhichIsThenRenamed() throws Exception {
    IProject shared = project.getWorkspace().getRoot().getProject("shared");
    shared.create(null);
    shared.open(null);
    move(shared, tax, rates);
    assertThat(form.readString()).isEqualTo(FORM.formatted("../shared/tax.rules"));
    assertThat(shared.getFile("tax.rules").readString()).isEqualTo(TAX.formatted("rates.csv"));
    rename(shared, "common");
    assertThat(form.readString()).isEqualTo(FORM.formatted("../common/tax.rules"));
  }

  private static void rename(IResource resource, String name) throws Exception {
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(resource.getFullPath());
    rename.setNewName(name);
    rename.setUpdateReferences(true);
    perform(rename);
  }

  private static void move(IContainer destination, IResource... resources) throws Exception {
    MoveResourcesDescriptor move = new MoveResourcesDescriptor();
    move.setResourcesToMove(resources);
    move.setDestination(destination);
    move.setUpdateReferences(true);
    perform(move);
  }

  private static void perform(RefactoringDescriptor descriptor) throws Exception {
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    Ui.run(() -> ResourcesPlugin.getWorkspace().run(operation, null));
    assertThat(operation.getConditionStatus().getEntries()).isEmpty();
    assertThat(operation.getValidationStatus().getEntries()).isEmpty();
  }

  private static void undo() throws Exception {
    Ui.run(() -> RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor()));
  }
}
