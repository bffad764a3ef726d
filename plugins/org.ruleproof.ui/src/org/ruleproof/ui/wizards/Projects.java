package org.ruleproof.ui.wizards;

import java.io.InputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.RulesNature;

/** The steps that the wizards, the cheat sheet and start-up share. */
public final class Projects {
  static final String FIRST_EXAMPLE = "hidden-conflict.rules";

  private Projects() {}

  public static void create(IProject project, IProjectDescription description)
      throws CoreException {
    project.create(description, null);
    project.open(null);
    // Eclipse would warn of a project in an existing folder that has no encoding of its own.
    project.setDefaultCharset(project.getDefaultCharset(), null);
    RulesNature.set(project, true);
  }

  /** A project may be made in a folder that has files already, and those are kept. */
  public static IFile addUnlessPresent(IFile file, InputStream content) throws CoreException {
    if (!file.exists()) {
      createFolders(file.getParent());
      file.create(content, true, null);
    }
    return file;
  }

  /** Goes to Ruleproof's perspective, and opens the file there if it exists. */
  public static void show(IFile file) throws WorkbenchException {
    showPerspective();
    if (file.exists()) {
      open(file);
    }
  }

  public static void showPerspective() throws WorkbenchException {

    PlatformUI.getWorkbench().showPerspective(Plugin.PERSPECTIVE, window());
  }

  static void open(IFile file) {
    BasicNewResourceWizard.selectAndReveal(file, window());
    try {
      IDE.openEditor(window().getActivePage(), file);
    } catch (PartInitException e) {
      Plugin.log("Could not open " + file.getFullPath(), e);
    }
  }

  private static IWorkbenchWindow window() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return active != null ? active : workbench.getWorkbenchWindows()[0];
  }

  private static void createFolders(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolders(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
