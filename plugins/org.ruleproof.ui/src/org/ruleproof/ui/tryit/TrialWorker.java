package org.ruleproof.ui.tryit;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.ruleproof.core.forms.run.JavaFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.ide.Threads;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.preferences.CheckPreferences;

/** Does the work of the view on one thread, in order, and hands results to the UI thread. */
final class TrialWorker {
  private final Control owner;
  private final Display display;
  private final Consumer<String> failed;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Threads.named("Try it"));
  private volatile Object round = new Object();

  /** {@code failed} hears, on the UI thread, why some work could not be done. */
  TrialWorker(Control owner, Consumer<String> failed) {
    this.owner = owner;
    this.failed = failed;
    display = owner.getDisplay();
  }

  /** Cancels all work so far and drops its results. The budget is for the work that follows. */
  Budget restart() {
    Object mine = new Object();
    round = mine;
    return CheckPreferences.budget(() -> round != mine);
  }

  /** Unless it is restarted first. */
  <T> void run(long delayMillis, Supplier<T> work, Consumer<T> then) {
    Object mine = round;
    var unused =
        thread.schedule(() -> attempt(mine, work, then), delayMillis, TimeUnit.MILLISECONDS);
  }

  /** Takes a last step after all the others, and ends the thread. */
  void stop(Runnable last) {
    restart();
    thread.execute(last);
    thread.shutdown();
  }

  private <T> void attempt(Object mine, Supplier<T> work, Consumer<T> then) {
    try {
      if (mine == round) {
        T result = work.get();
        deliver(mine, () -> then.accept(result));
      }
    } catch (Cancelled overtaken) {
      // Later work has taken its place.
    } catch (LimitExceeded exceeded) {
      deliver(mine, () -> failed.accept("This needs " + exceeded.getMessage()));
    } catch (JavaFailure failure) {
      deliver(mine, () -> failed.accept(String.valueOf(failure.getMessage())));
    } catch (RuntimeException | StackOverflowError fault) {
      Plugin.log("Could not try the rules", fault);
      deliver(mine, () -> failed.accept("This could not be worked out. The error log says why."));
    }
  }

  private void deliver(Object mine, Runnable step) {
    if (mine == round && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (mine == round && !owner.isDisposed()) {
              step.run();
            }
          });
    }
  }
}
