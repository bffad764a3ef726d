package org.ruleproof.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesBuilder;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.workspace.Formats;

/**
 * Keeps an editor's snapshot and markers up with its text. A keystroke only raises the version, so
 * that what is under way for an older one is dropped.
 */
final class Reconciliation implements IDocumentListener, Checks.Watcher, LiveChecker.Listener {
  private record Result(long version, Snapshot snapshot) {}

  private final Path file;
  private final @Nullable IFile marked;
  private final boolean isText;
  private final IDocument document;
  private final Function<Snapshot, Runnable> prepare;
  private final @Nullable DiskWatcher watcher;
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Job presenter =
      Job.createSystem("Showing findings", (ICoreRunnable) monitor -> present());
  private final AtomicLong version = new AtomicLong();
  private volatile LiveChecker check;
  private volatile long versionInCheck;
  private volatile @Nullable Result checked;
  private volatile @Nullable Result shown;
  private volatile List<Object> stampRead = List.of();
  private volatile boolean closed;

  /** For a file that is not text, which is read as it is saved. */
  Reconciliation(Path file, @Nullable IFile marked, Function<Snapshot, Runnable> prepare) {
    this(file, marked, new Document(), prepare);
  }

  /**
   * Starts checking.
   *
   * @param marked the file that gets the findings as markers, if any
   * @param prepare called in a job with each snapshot; what it returns is run on the UI thread if
   *     the text is still the same
   */
  Reconciliation(
      Path file, @Nullable IFile marked, IDocument document, Function<Snapshot, Runnable> prepare) {
    this.file = file;
    this.marked = marked;
    this.isText = Formats.ofEdited(file).isText();
    this.document = document;
    this.prepare = prepare;
    watcher = isText ? null : new DiskWatcher(file, marked, () -> fileChanged(file));
    check = new LiveChecker(Checks.workspace(), Checks.checker(), this);
    presenter.setPriority(Job.INTERACTIVE);
    document.addDocumentListener(this);
    Checks.watch(this);
    restart();
  }

  Optional<Snapshot> current() {
    return Optional.ofNullable(shown).filter(this::isCurrent).map(Result::snapshot);
  }

  void close() {
    closed = true;
    version.incrementAndGet();
    document.removeDocumentListener(this);
    Checks.unwatch(this);
    Optional.ofNullable(watcher).ifPresent(DiskWatcher::close);
    check.close();
    if (marked != null) {
      Checks.setText(file, null);
      RulesBuilder.takeBack(marked);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    restart();
  }

  @Override
  public void fileChanged(Path changed) {
    Result last = checked;
    boolean imported = last != null && last.snapshot().loaded().dependencies().contains(changed);
    // A second editor of this file has closed, and taken the text away with it.
    boolean forgotten = marked != null && !Checks.isOpen(file);
    if (changed.equals(file) ? forgotten || isSavedAnew() : imported) {
      restart();
    }
  }

  /** The workspace and the watcher may both tell of one save. */
  private boolean isSavedAnew() {
    return !isText && !stampRead.equals(DiskWatcher.stamp(file));
  }

  @Override
  public void settingsChanged() {
    display.asyncExec(
        () -> {
          if (!closed) {
            check.close();
            check = new LiveChecker(Checks.workspace(), Checks.checker(), this);
            restart();
          }
        });
  }

  /** Waits for the UI thread, so that many edits in a row start one check. */
  private void restart() {
    long mine = version.incrementAndGet();
    display.asyncExec(
        () -> {
          if (mine == version.get() && !closed) {
            String text = document.get();
            check.forget(file);
            versionInCheck = mine;
            check.changed(file, stale -> load(text, stale));
            if (marked != null) {
              Checks.setText(file, text);
            }
          }
        });
  }

  private LoadedFile load(String text, Cancellation stale) {
    stampRead = isText ? List.of() : DiskWatcher.stamp(file);
    return Checks.workspace().cancelledBy(stale).open(file, text);
  }

  @Override
  public void found(LoadedFile loaded, List<Finding> found, boolean complete) {
    Result last = checked;
    EditedFile edited =
        last != null && last.snapshot().loaded() == loaded
            ? last.snapshot().edited()
            : EditedFile.of(loaded, Checks.workspace()).orElse(null);
    Snapshot snapshot = new Snapshot(loaded, edited, CheckPreferences.apply(found), complete);
    checked = new Result(versionInCheck, snapshot);
    presenter.schedule();
  }

  @Override
  public void failed(Path path, Throwable fault) {
    Plugin.log("Could not check " + path, fault);
  }

  private void present() {
    Result result = checked;
    if (result == null || !isCurrent(result)) {
      return;
    }
    if (marked != null && !addsNothing(result)) {
      Markers.show(marked, result.snapshot().findings());
    }
    Runnable presentation = prepare.apply(result.snapshot());
    if (!display.isDisposed()) {
      display.asyncExec(() -> show(result, presentation));
    }
  }

  private void show(Result result, Runnable presentation) {
    if (isCurrent(result)) {
      shown = result;
      presentation.run();
    }
  }

  private boolean addsNothing(Result result) {
    return current().map(Snapshot::findings).equals(Optional.of(result.snapshot().findings()));
  }

  private boolean isCurrent(Result result) {
    return result.version() == version.get();
  }
}
