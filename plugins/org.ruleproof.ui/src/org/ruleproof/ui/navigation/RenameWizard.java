package org.ruleproof.ui.navigation;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.ruleproof.ide.navigation.Rename;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;

/** Asks for the new name, and offers a preview. */
public final class RenameWizard extends RefactoringWizard {
  private final RenameRefactoring refactoring;
  private final String oldName;

  private RenameWizard(RenameRefactoring refactoring, String oldName) {
    super(refactoring, DIALOG_BASED_USER_INTERFACE);
    this.refactoring = refactoring;
    this.oldName = oldName;
    setDefaultPageTitle("Rename");
  }

  /** Renames the name at the caret. */
  public static void open(FollowedEditor editor) {
    editor.withServices(
        file -> {
          Optional<Occurrence> target =
              Rename.target(file, editor.caret()).filter(any -> editor.isEditable());
          if (target.isEmpty()) {
            editor.refuse("There is no name here that can be changed.");
            return;
          }
          RenameRefactoring refactoring =
              new RenameRefactoring(file, editor.caret(), editor.viewer().getDocument());
          try {
            new RefactoringWizardOpenOperation(
                    new RenameWizard(refactoring, target.get().symbol().name()))
                .run(editor.getSite().getShell(), "Rename");
          } catch (InterruptedException cancelled) {
            // That is how the operation says that the user cancelled it.
          }
        });
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  /** A name that is refused is refused here, so that another can be typed at once. */
  private final class NamePage extends UserInputWizardPage {
    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      page.setLayout(new GridLayout(2, false));
      new Label(page, SWT.NONE).setText("New &name:");
      Text name = new Text(page, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      name.addModifyListener(
          event -> {
            refactoring.setNewName(name.getText());
            setErrorMessage(null);
            setPageComplete(!name.getText().isBlank() && !name.getText().equals(oldName));
          });
      name.setText(oldName);
      name.selectAll();
      name.setFocus();
      setControl(page);
    }

    @Override
    protected boolean performFinish() {
      return isAccepted() && super.performFinish();
    }

    @Override
    public IWizardPage getNextPage() {
      return isAccepted() ? super.getNextPage() : this;
    }

    private boolean isAccepted() {
      CheckConditionsOperation check =
          new CheckConditionsOperation(refactoring, CheckConditionsOperation.FINAL_CONDITIONS);
      try {
        getContainer()
            .run(
                true,
                true,
                new WorkspaceModifyOperation(null) {
                  @Override
                  protected void execute(IProgressMonitor monitor) throws CoreException {
                    check.run(monitor);
                  }
                });
        setPageComplete(check.getStatus());
      } catch (InvocationTargetException e) {
        Plugin.log("Could not check the new name", e);
        return false;
      } catch (InterruptedException cancelled) {
        return false;
      }
      return isPageComplete();
    }
  }
}
