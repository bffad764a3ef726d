package org.ruleproof.ui.diagrams;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.ui.preferences.CheckPreferences;

/** Derives and lays out pictures off the UI thread. Only the latest request is answered. */
final class PictureJob extends Job {
  /** Told on the UI thread how a request ended. */
  interface Outcome {
    void drawn(Picture picture, Scene scene);

    void refused(String reason);
  }

  private record Order(Diagnosis diagnosis, Request request, Room room) {}

  private final Browser browser = new Browser();
  private final Control control;
  private final Display display;
  private final Outcome outcome;
  private volatile @Nullable Order latest;

  PictureJob(Control control, Outcome outcome) {
    super("Drawing the diagram");
    this.control = control;
    this.display = control.getDisplay();
    this.outcome = outcome;
    setSystem(true);
    setPriority(INTERACTIVE);
    control.addDisposeListener(event -> withdraw());
  }

  void order(Diagnosis diagnosis, Request request, Room room) {
    latest = new Order(diagnosis, request, room);
    schedule();
  }

  void withdraw() {
    latest = null;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Order order = latest;
    if (order == null) {
      return Status.CANCEL_STATUS;
    }
    // Work for the same text is kept by the browser, so only another text is worth stopping for.
    Budget budget =
        CheckPreferences.budget(() -> monitor.isCanceled() || isOutdated(order.diagnosis));
    try {
      Picture picture = browser.picture(order.diagnosis, order.request, order.room, budget);
      Scene scene = picture.scene();
      tell(order, () -> outcome.drawn(picture, scene));
    } catch (LimitExceeded exceeded) {
      tell(
          order,
          () -> outcome.refused("This diagram is too large: " + exceeded.getMessage() + "."));
    } catch (Cancelled superseded) {
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  private boolean isOutdated(Diagnosis diagnosis) {
    Order order = latest;
    return order == null || order.diagnosis != diagnosis;
  }

  private void tell(Order order, Runnable news) {
    if (order == latest && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (order == latest && !control.isDisposed()) {
              news.run();
            }
          });
    }
  }
}
