package org.ruleproof.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.cheatsheets.ICheatSheetAction;
import org.eclipse.ui.cheatsheets.ICheatSheetManager;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.wizards.Projects;

/**
 * A click in the cheat sheet, which puts one of the tutorial's texts in the editor. The parameters
 * are the text's number, and the words to put the caret on.
 */
public final class TutorialStep extends Action implements ICheatSheetAction {
  @Override
  public void run(String[] parameters, ICheatSheetManager manager) {
    try {
      String text = text(parameters[0]);
      FollowedEditor editor = edit();
      // Through the editor, so that Undo brings back what the reader had typed.
      editor.viewer().getDocument().set(text);
      editor.doSave(null);
      editor.selectAndReveal(text.indexOf(parameters[1]), 0);
      notifyResult(true);
    } catch (CoreException | IOException e) {
      StatusManager.getManager()
          .handle(Status.error("Could not write booking.rules", e), StatusManager.SHOW);
      notifyResult(false);
    }
  }

  private static String text(String number) throws IOException {
    String name = "tutorial/" + number + ".rules";
    try (InputStream in = Platform.getBundle(ManualTopic.BUNDLE).getResource(name).openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Any step makes the project, since the reader may have skipped the first. */
  private static FollowedEditor edit() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("first-form");
    if (project.exists()) {
      project.open(null);
    } else {
      Projects.create(project, project.getWorkspace().newProjectDescription(project.getName()));
    }
    IFile file =
        Projects.addUnlessPresent(project.getFile("booking.rules"), InputStream.nullInputStream());
    Projects.show(file);
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return (FollowedEditor) IDE.openEditor(page, file, Plugin.EDITOR);
  }
}
