package org.ruleproof.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.ruleproof.ui.Plugin;

/**
 * Opens the folder or file that {@code ruleproof ide} names in the property {@code ruleproof.open}.
 */
public final class OpenAtStartUp implements IStartup {
  @Override
  public void earlyStartup() {
    String path = System.getProperty("ruleproof.open");
    try {
      if (path != null) {
        open(Path.of(path));
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Makes a project of the folder, or of the file's folder, unless there is one. */
  public static void open(Path path) throws CoreException {
    boolean isFolder = Files.isDirectory(path);
    IProject project = projectOf(isFolder ? path : Objects.requireNonNull(path.getParent()));
    IFile first =
        project.getFile(isFolder ? Projects.FIRST_EXAMPLE : path.getFileName().toString());
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(first));
  }

  private static IProject projectOf(Path folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project =
        workspace.getRoot().getProject(Objects.toString(folder.getFileName(), "root"));
    if (project.exists()) {
      project.open(null);
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
    } else {
      IProjectDescription description = workspace.newProjectDescription(project.getName());
      description.setLocation(IPath.fromPath(folder));
      Projects.create(project, description);
      PlatformUI.getWorkbench().getDisplay().asyncExec(OpenAtStartUp::furnish);
    }
    return project;
  }

  /** A new workspace has a small window and no line numbers, and findings cite lines. */
  private static void furnish() {
    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().setMaximized(true);
    EditorsUI.getPreferenceStore()
        .setValue(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_LINE_NUMBER_RULER, true);
  }

  private static void show(IFile file) {
    try {
      Projects.show(file);
    } catch (WorkbenchException e) {
      Plugin.log("Could not show the perspective", e);
    }
  }
}
