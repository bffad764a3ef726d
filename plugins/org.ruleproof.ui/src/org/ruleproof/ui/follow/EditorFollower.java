package org.ruleproof.ui.follow;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;

/** Keeps a listener subscribed to the feed of whichever editor is the page's active one. */
public final class EditorFollower implements IPartListener2 {
  private final IWorkbenchPage page;
  private final SnapshotPublisher.Listener listener;
  private @Nullable SnapshotPublisher followed;

  private EditorFollower(IWorkbenchPage page, SnapshotPublisher.Listener listener) {
    this.page = page;
    this.listener = listener;
  }

  /** Follows from now until the control is disposed of. */
  public static void follow(
      IWorkbenchPage page, Control control, SnapshotPublisher.Listener listener) {
    EditorFollower follower = new EditorFollower(page, listener);
    page.addPartListener(follower);
    control.addDisposeListener(event -> follower.stop());
    listener.changed(null, 0);
    follower.switchTo(page.getActiveEditor());
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    switchTo(page.getActiveEditor());
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    switchTo(page.getActiveEditor());
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    IEditorPart active = page.getActiveEditor();
    switchTo(active == part.getPart(false) ? null : active);
  }

  private void switchTo(@Nullable IEditorPart editor) {
    SnapshotPublisher feed = editor == null ? null : editor.getAdapter(SnapshotPublisher.class);
    if (feed == followed) {
      return;
    }
    unsubscribe();
    followed = feed;
    if (feed == null) {
      listener.changed(null, 0);
    } else {
      feed.subscribe(listener);
    }
  }

  private void stop() {
    page.removePartListener(this);
    unsubscribe();
  }

  private void unsubscribe() {
    if (followed != null) {
      followed.unsubscribe(listener);
    }
  }
}
