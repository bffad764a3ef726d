package org.ruleproof.ui.launch;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.FollowedEditor;

/** Run As: runs the block under the caret, with the arguments that it was last given. */
public final class RunShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection items
        && Adapters.adapt(items.getFirstElement(), IFile.class) != null) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      WorkspaceFiles.pathOf(Adapters.adapt(items.getFirstElement(), IFile.class))
          .flatMap(path -> WorkspaceFiles.open(page, path))
          .ifPresent(editor -> launch(editor, mode));
    }
  }

  @Override
  public void launch(IEditorPart part, String mode) {
    if (part instanceof FollowedEditor editor) {
      editor.whenRead(
          snapshot -> {
            String block = snapshot.partAt(editor.caret()).map(Document.Part::name).orElse("");
            try {
              DebugUITools.launch(configurationOf(snapshot.file(), block), mode);
            } catch (CoreException e) {
              StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
          });
    }
  }

  private static ILaunchConfiguration configurationOf(Path file, String block)
      throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(RunLaunch.TYPE);
    for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
      if (known.getAttribute(RunLaunch.FILE, "").equals(file.toString())
          && known.getAttribute(RunLaunch.BLOCK, "").equals(block)) {
        return known;
      }
    }
    String name = block.isEmpty() ? String.valueOf(file.getFileName()) : block;
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(null, manager.generateLaunchConfigurationName(name));
    created.setAttribute(RunLaunch.FILE, file.toString());
    created.setAttribute(RunLaunch.BLOCK, block);
    return created.doSave();
  }
}
