package org.ruleproof.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.ui.Plugin;

/**
 * Notices that another program has saved a file, whether or not the workspace refreshes itself. It
 * polls: spreadsheets replace the file, often on a network drive, which sends no events.
 */
final class DiskWatcher extends Job {
  private static final long PERIOD_MILLIS = 300;

  private final Path file;
  private final @Nullable IFile resource;
  private final Runnable changed;
  private List<Object> seen;
  private List<Object> told = List.of();
  private volatile boolean closed;

  DiskWatcher(Path file, @Nullable IFile resource, Runnable changed) {
    super("Watching " + file.getFileName());
    this.file = file;
    this.resource = resource;
    this.changed = changed;
    seen = stamp(file);
    setSystem(true);
    schedule(PERIOD_MILLIS);
  }

  /** What differs once the file has changed. */
  static List<Object> stamp(Path file) {
    return List.of(TextDecoder.STANDARD.stamp(file), Files.isReadable(file));
  }

  void close() {
    closed = true;
    cancel();
  }

  @Override
  public boolean shouldSchedule() {
    return !closed;
  }

  /** A save takes several steps, so a change counts only once the file has come to rest. */
  @Override
  protected IStatus run(IProgressMonitor monitor) {
    List<Object> now = stamp(file);
    if (now.equals(seen) && !now.equals(told)) {
      told = now;
      refresh(monitor);
      changed.run();
    }
    seen = now;
    schedule(PERIOD_MILLIS);
    return Status.OK_STATUS;
  }

  private void refresh(IProgressMonitor monitor) {
    try {
      if (resource != null && !resource.isSynchronized(IResource.DEPTH_ZERO)) {
        resource.refreshLocal(IResource.DEPTH_ZERO, monitor);
      }
    } catch (CoreException failure) {
      Plugin.log("Could not refresh " + file, failure);
    }
  }
}
