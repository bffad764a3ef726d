package org.ruleproof.ide.checking;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.Threads;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/**
 * Checks open files as they change, on two threads of its own. Reading never waits for the solver,
 * and a change cancels whatever is being done for the text before it.
 */
public final class LiveChecker implements AutoCloseable {
  /** Hears of the latest text only, on the checker's threads. */
  public interface Listener {
    /**
     * The findings are all placed in the file. {@code complete} is false while the solver has yet
     * to finish, which may be said more than once.
     */
    void found(LoadedFile file, List<Finding> findings, boolean complete);

    /** A fault in Ruleproof itself. */
    void failed(Path file, Throwable fault);
  }

  /** Long enough that the whole check does not start between two keystrokes. */
  private static final long PAUSE_MILLIS = 300;

  private final Workspace workspace;
  private final Checker checker;
  private final Listener listener;
  private final Map<Path, AtomicBoolean> outdated = new HashMap<>();
  private final ScheduledExecutorService reading = thread("Ruleproof reader");
  private final ScheduledExecutorService solving = thread("Ruleproof solver");

  public LiveChecker(Workspace workspace, Checker checker, Listener listener) {
    this.workspace = workspace;
    this.checker = checker;
    this.listener = listener;
  }

  /** Returns at once. Call it also when something that the file depends on has changed. */
  public void changed(Path file, String text) {
    changed(file, stale -> workspace.cancelledBy(stale).open(file, text));
  }

  /** The same, for a caller that has its own use for the reading. */
  public synchronized void changed(Path file, Function<Cancellation, LoadedFile> source) {
    forget(file);
    AtomicBoolean stale = new AtomicBoolean();
    outdated.put(file, stale);
    later(reading, 0, file, stale, () -> check(file, source.apply(stale::get), stale));
  }

  /** After this returns, the listener hears no more of the file. */
  public synchronized void forget(Path file) {
    AtomicBoolean stale = outdated.remove(file);
    if (stale != null) {
      stale.set(true);
    }
  }

  @Override
  public synchronized void close() {
    List.copyOf(outdated.keySet()).forEach(this::forget);
    reading.shutdown();
    solving.shutdown();
  }

  private void check(Path path, LoadedFile file, AtomicBoolean stale) {
    List<Finding> known = checker.known(file);
    tell(file, known, false, stale);
    later(solving, 0, path, stale, () -> addNearEdits(file, known, stale));
    later(
        solving,
        PAUSE_MILLIS,
        path,
        stale,
        () -> tell(file, checker.check(file, stale::get), true, stale));
  }

  private void addNearEdits(LoadedFile file, List<Finding> known, AtomicBoolean stale) {
    List<Finding> near = checker.nearEdits(file, stale::get);
    if (!near.isEmpty()) {
      tell(
          file,
          file.document().presentable(Stream.concat(known.stream(), near.stream()).toList()),
          false,
          stale);
    }
  }

  private void tell(
      LoadedFile file, List<Finding> findings, boolean complete, AtomicBoolean stale) {
    List<Finding> placed = ImportedFindings.placeIn(file, findings);
    synchronized (this) {
      if (!stale.get()) {
        listener.found(file, placed, complete);
      }
    }
  }

  private synchronized void later(
      ScheduledExecutorService thread, long millis, Path file, AtomicBoolean stale, Runnable work) {
    if (!stale.get() && !thread.isShutdown()) {
      Future<?> unused =
          thread.schedule(() -> attempt(file, stale, work), millis, TimeUnit.MILLISECONDS);
    }
  }

  private void attempt(Path file, AtomicBoolean stale, Runnable work) {
    try {
      if (!stale.get()) {
        work.run();
      }
    } catch (Cancelled overtaken) {
      // A newer text is being checked.
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      listener.failed(file, fault);
    }
  }

  private static ScheduledExecutorService thread(String name) {
    return Executors.newSingleThreadScheduledExecutor(Threads.named(name));
  }
}
