package org.ruleproof.help;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.cheatsheets.OpenCheatSheetAction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.wizards.Projects;

/**
 * Opens the cheat sheet from the Help menu, and once by itself in a workspace that is empty. An
 * Eclipse with a Welcome page is used for much else, so there it waits for Ruleproof's perspective.
 */
public final class CheatSheetOffer extends AbstractHandler implements IStartup {
  private static final String OFFERED = "offered";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    open();
    return null;
  }

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Job.createSystem(
            "Offering the cheat sheet",
            monitor -> {
              try {
                // Another step of start-up may be about to open a folder.
                Job.getJobManager().join("earlyStartup", monitor);
                workbench.getDisplay().asyncExec(() -> offerSoon(workbench));
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            })
        .schedule();
  }

  private static void offerSoon(IWorkbench workbench) {
    if (!workbench.getIntroManager().hasIntro()) {
      offer();
      return;
    }
    workbench.getWorkbenchWindows()[0].addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          public void perspectiveOpened(IWorkbenchPage page, IPerspectiveDescriptor opened) {
            if (opened.getId().equals(Plugin.PERSPECTIVE)) {
              workbench.getDisplay().asyncExec(CheatSheetOffer::offer);
            }
          }
        });
  }

  private static void offer() {
    Preferences preferences = InstanceScope.INSTANCE.getNode(ManualTopic.BUNDLE);
    IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
    if (!preferences.getBoolean(OFFERED, false)
        && Stream.of(projects).allMatch(CheatSheetOffer::isEmpty)) {
      preferences.putBoolean(OFFERED, true);
      open();
      try {
        preferences.flush();
      } catch (BackingStoreException e) {
        Plugin.log("Could not save the preferences", e);
      }
    }
  }

  private static boolean isEmpty(IProject project) {
    try {
      return Stream.of(project.members()).allMatch(member -> member.getName().startsWith("."));
    } catch (CoreException closed) {
      return false;
    }
  }

  private static void open() {
    try {
      Projects.showPerspective();
      new OpenCheatSheetAction(ManualTopic.BUNDLE + ".firstForm").run();
    } catch (WorkbenchException e) {
      Plugin.log("Could not show the perspective", e);
    }
  }
}
