package org.ruleproof.ui.editor;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** Takes an editor along when its file moves in the workspace, and closes it with its project. */
final class InputTracker implements IResourceChangeListener {
  private final IEditorPart editor;
  private final Consumer<IFile> moved;
  private boolean closed;

  /** {@code moved} is called on the UI thread. */
  InputTracker(IEditorPart editor, Consumer<IFile> moved) {
    this.editor = editor;
    this.moved = moved;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  void close() {
    closed = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
    if (file != null && delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      IPath target = delta.getMovedToPath();
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> follow(file, target));
    }
  }

  private void follow(IFile file, @Nullable IPath target) {
    if (!closed && target != null) {
      moved.accept(file.getWorkspace().getRoot().getFile(target));
    } else if (!closed && !file.getProject().isOpen()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }
}
