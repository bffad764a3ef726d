package org.ruleproof.sirius;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.ui.Plugin;

/** Derives the graphs of a rule file again when it is saved, if it has any for Sirius. */
public final class SaveFollower implements IStartup {
  @Override
  public void earlyStartup() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(SaveFollower::changed, IResourceChangeEvent.POST_CHANGE);
  }

  private static void changed(IResourceChangeEvent event) {
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if (delta.getResource() instanceof IFile saved
                    && (delta.getFlags() & IResourceDelta.CONTENT) != 0
                    && new AtlasFile(saved).graphs().exists()) {
                  Job.getJobManager().cancel(new AtlasFile(saved));
                  new Update(new AtlasFile(saved)).schedule();
                }
                return true;
              });
    } catch (CoreException failure) {
      Plugin.log("Could not follow a change of the workspace", failure);
    }
  }

  /** Its family is its file, so that a later save can cancel it. */
  private static final class Update extends Job {
    private final AtlasFile file;

    Update(AtlasFile file) {
      super("Updating the diagrams of " + file.rules().getName());
      this.file = file;
    }

    @Override
    public boolean belongsTo(Object family) {
      return file.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        Atlas atlas = file.load();
        AtlasGraphs derived = file.derive(monitor::isCanceled);
        List<Graph> graphs = atlas.getGraphs().stream().map(derived::renewed).toList();
        Optional<Sirius> session =
            Sirius.isInstalled() ? Sirius.existing(file.sessionUri()) : Optional.empty();
        if (monitor.isCanceled()) {
          return Status.CANCEL_STATUS;
        }
        if (session.isPresent()) {
          Display.getDefault()
              .asyncExec(
                  () ->
                      Sirius.existing(file.sessionUri())
                          .ifPresent(open -> new SessionUpdate(file, open).update(graphs)));
        } else {
          graphs.forEach(graph -> Atlases.merge(atlas, graph));
          file.store(atlas);
        }
        return Status.OK_STATUS;
      } catch (Cancelled superseded) {
        return Status.CANCEL_STATUS;
      } catch (IOException | CoreException failure) {
        return Status.error("Could not update " + file.graphs().getName(), failure);
      }
    }
  }
}
