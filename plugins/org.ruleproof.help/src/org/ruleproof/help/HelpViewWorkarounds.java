package org.ruleproof.help;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Section;

/**
 * Works around two faults of Eclipse's own views, which a reader of our help would meet at once.
 */
public final class HelpViewWorkarounds implements IStartup {
  /** WebKit's own process reports on a load for a moment after it has been stopped. */
  private static final int LAST_REPORT_MILLISECONDS = 500;

  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          display.addFilter(SWT.Show, HelpViewWorkarounds::restyleSteps);
          display.addFilter(SWT.Hide, HelpViewWorkarounds::endProgress);
        });
  }

  /** A cheat sheet paints each new step white, under the dark theme's white text. */
  private static void restyleSteps(Event event) {
    if (event.widget instanceof Control buttons
        && buttons.getParent() != null
        && buttons.getParent().getParent() instanceof Section step
        && view("org.eclipse.ui.cheatsheets.views.CheatSheetView").isPresent()) {
      Control steps = step.getParent();
      event.display.asyncExec(
          () -> {
            if (!steps.isDisposed()) {
              steps.reskin(SWT.ALL);
            }
          });
    }
  }

  /** On leaving a page, the Help view stops WebKit in mid-load and leaves its progress bar up. */
  private static void endProgress(Event event) {
    if (event.widget instanceof Browser) {
      event.display.timerExec(
          LAST_REPORT_MILLISECONDS,
          () -> view("org.eclipse.help.ui.HelpView").ifPresent(HelpViewWorkarounds::endProgress));
    }
  }

  private static void endProgress(IViewPart view) {
    IStatusLineManager statusLine = view.getViewSite().getActionBars().getStatusLineManager();
    statusLine.setCancelEnabled(false);
    IProgressMonitor bar = statusLine.getProgressMonitor();
    // A monitor ends only what it has begun.
    bar.beginTask("", 1);
    bar.done();
  }

  private static Optional<IViewPart> view(String id) {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(page -> page.findViewReference(id))
        .map(reference -> reference.getView(false));
  }
}
