package org.ruleproof.sirius;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.progress.UIJob;
import org.ruleproof.diagrams.atlas.Address;

/** Takes the files for Sirius after a rule file that has been renamed or moved without them. */
final class AtlasMove extends UIJob {
  private final AtlasFile from;
  private final AtlasFile to;

  AtlasMove(AtlasFile from, AtlasFile to) {
    super("Moving the diagrams of " + to.rules().getName());
    this.from = from;
    this.to = to;
    setRule(to.rules().getWorkspace().getRoot());
  }

  void scheduleIfLeftBehind() {
    if (isLeftBehind()) {
      getJobManager().cancel(from);
      schedule();
    }
  }

  @Override
  public IStatus runInUIThread(IProgressMonitor monitor) {
    try {
      if (isLeftBehind()) {
        List<Address> showing = closeSession();
        move();
        // Sirius closes its editors in tasks of their own, which must come first.
        getDisplay().asyncExec(() -> reopen(showing));
      }
      return Status.OK_STATUS;
    } catch (CoreException failure) {
      return Status.error("Could not move " + from.graphs().getName(), failure);
    }
  }

  /** Files that are at the new place already are not replaced. */
  private boolean isLeftBehind() {
    return from.graphs().exists() && !to.graphs().exists() && !to.session().exists();
  }

  /** Saves it first, and tells which diagrams were open. */
  private List<Address> closeSession() {
    Optional<Sirius> session =
        Sirius.isInstalled() ? Sirius.existing(from.sessionUri()) : Optional.empty();
    List<Address> showing =
        session.map(sirius -> new SessionUpdate(from, sirius).showing()).orElse(List.of());
    session.ifPresent(Sirius::save);
    session.ifPresent(Sirius::close);
    return showing;
  }

  private void move() throws CoreException {
    from.graphs().move(to.graphs().getFullPath(), true, null);
    if (from.session().exists()) {
      from.session().move(to.session().getFullPath(), true, null);
      String session = new String(to.session().readAllBytes(), StandardCharsets.UTF_8);
      // It names the graphs' file once as its model, and then in each reference to an element.
      String renamed =
          session
              .replace(">" + inXml(from) + "<", ">" + inXml(to) + "<")
              .replace("href=\"" + inXml(from) + "#", "href=\"" + inXml(to) + "#");
      to.session().setContents(renamed.getBytes(StandardCharsets.UTF_8), true, false, null);
    }
  }

  private void reopen(List<Address> diagrams) {
    diagrams.forEach(each -> new SessionUpdate(to, Sirius.open(to.sessionUri())).reopen(each));
    AtlasUpdate.afterSaving(to);
  }

  private static String inXml(AtlasFile file) {
    return file.graphsUri().lastSegment().replace("&", "&amp;");
  }
}
