package org.ruleproof.sirius;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;

/**
 * Derives the stored graphs of a rule file again: at once with the findings that are known, and
 * then with the solver's. Its family is its file.
 */
final class AtlasUpdate extends Job {
  private final AtlasFile file;
  private final AtomicBoolean hasNewText = new AtomicBoolean();

  private AtlasUpdate(AtlasFile file) {
    super("Updating the diagrams of " + file.rules().getName());
    this.file = file;
  }

  static void afterSaving(AtlasFile file) {
    AtlasUpdate update = of(file);
    update.cancel();
    update.hasNewText.set(true);
    update.schedule();
  }

  /** A check that is under way goes on, and the job then runs once more. */
  static void afterOpening(AtlasFile file) {
    AtlasUpdate update = of(file);
    update.hasNewText.compareAndSet(false, file.isBehind());
    update.schedule();
  }

  private static synchronized AtlasUpdate of(AtlasFile file) {
    Job[] running = getJobManager().find(file);
    return running.length > 0 ? (AtlasUpdate) running[0] : new AtlasUpdate(file);
  }

  @Override
  public boolean belongsTo(Object family) {
    return file.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      if (hasNewText.getAndSet(false)) {
        update(false, monitor::isCanceled);
      }
      update(true, monitor::isCanceled);
      return Status.OK_STATUS;
    } catch (Cancelled superseded) {
      return Status.CANCEL_STATUS;
    } catch (IOException | CoreException | SWTException failure) {
      return Status.error("Could not update " + file.graphs().getName(), failure);
    }
  }

  private void update(boolean waits, Cancellation cancellation) throws IOException, CoreException {
    if (!file.rules().exists()) {
      return;
    }
    Atlas atlas = file.load();
    List<Graph> renewed = file.derive(waits, cancellation).renewed();
    cancellation.check();
    // The solver may have taken minutes, in which a diagram may have been drawn afresh.
    Atlas present = file.load();
    List<Graph> graphs =
        renewed.stream()
            .filter(graph -> !Atlases.holds(present, graph))
            .filter(
                graph ->
                    Atlases.find(atlas, graph.getId())
                        .filter(old -> Atlases.holds(present, old))
                        .isPresent())
            .toList();
    if (graphs.isEmpty() || !PlatformUI.isWorkbenchRunning()) {
      return;
    }
    if (Sirius.isInstalled() && file.session().exists()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> updateSession(graphs));
    } else {
      graphs.forEach(graph -> Atlases.merge(present, graph));
      file.store(present);
    }
  }

  /** A closed session is opened for the while, or Sirius would later pile its new nodes up. */
  private void updateSession(List<Graph> graphs) {
    boolean wasOpen = Sirius.existing(file.sessionUri()).isPresent();
    Sirius sirius = Sirius.open(file.sessionUri());
    new SessionUpdate(file, sirius).update(graphs);
    if (!wasOpen) {
      sirius.close();
    }
  }
}
