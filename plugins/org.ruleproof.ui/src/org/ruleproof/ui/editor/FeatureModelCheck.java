package org.ruleproof.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.formats.uvl.UvlReader;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.preferences.Settings;

/** Checks the text of a UVL feature model, after a pause in typing. */
final class FeatureModelCheck implements TextCheck {
  private static final long PAUSE_MILLIS = 300;

  private final Path file;
  private final Consumer<Snapshot> report;
  private @Nullable Job running;

  FeatureModelCheck(Path file, Consumer<Snapshot> report) {
    this.file = file;
    this.report = report;
  }

  @Override
  public synchronized void start(String text) {
    stop();
    running =
        Job.create(
            "Checking " + file.getFileName(), (ICoreRunnable) monitor -> check(text, monitor));
    running.schedule(PAUSE_MILLIS);
  }

  @Override
  public synchronized void stop() {
    if (running != null) {
      running.cancel();
    }
  }

  @Override
  public void close() {
    stop();
  }

  private void check(String text, IProgressMonitor monitor) {
    CheckOptions options = Settings.options(monitor::isCanceled);
    try {
      Document model = UvlReader.read(file, text, options.budget());
      tell(model, model.quickFindings(), false, monitor);
      tell(model, model.check(options), true, monitor);
    } catch (Cancelled overtaken) {
      // A newer text is being checked.
    }
  }

  private synchronized void tell(
      Document model, List<Finding> findings, boolean proved, IProgressMonitor monitor) {
    if (!monitor.isCanceled()) {
      report.accept(new Snapshot(file, model, null, Settings.apply(findings), proved));
    }
  }
}
