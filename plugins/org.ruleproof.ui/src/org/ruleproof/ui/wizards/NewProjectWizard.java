package org.ruleproof.ui.wizards;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with the builder on, and opens a first file in it. */
public class NewProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  public NewProjectWizard() {
    this("New Ruleproof Project", "Its rules, feature models and workbooks are checked.", "");
  }

  NewProjectWizard(String title, String description, String initialName) {
    page.setTitle(title);
    page.setDescription(description);
    page.setInitialProjectName(initialName);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle(page.getTitle());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    try {
      Projects.create(project, description);
      Projects.show(fill(project));
      return true;
    } catch (CoreException | IOException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }

  /** Adds the first files, and returns the one to open. */
  IFile fill(IProject project) throws CoreException, IOException {
    return Projects.addUnlessPresent(
        project.getFile("main.rules"), NewFileWizard.firstText("Main"));
  }
}
