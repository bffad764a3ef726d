package org.ruleproof.ui.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;

/** Run As > Rule Examples: has the Examples view run those of the selected folders. */
public final class ExamplesShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    List<?> elements = selection instanceof IStructuredSelection items ? items.toList() : List.of();
    show(
        elements.stream()
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IResource.class)))
            .flatMap(resource -> WorkspaceFiles.pathOf(resource).stream())
            .toList());
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    show(List.of());
  }

  private static void show(List<Path> places) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      ((ExamplesView) page.showView(ExamplesView.ID)).show(places);
    } catch (PartInitException e) {
      Plugin.log("Could not open the Examples view", e);
    }
  }
}
