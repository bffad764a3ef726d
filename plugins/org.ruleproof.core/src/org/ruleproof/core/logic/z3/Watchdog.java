package org.ruleproof.core.logic.z3;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.logic.Deadline;

/** Interrupts Z3 when the work is cancelled, or when Z3 overruns its own time-out. */
final class Watchdog {
  private static final long PERIOD_MILLIS = 20;
  private static final long GRACE_MILLIS = 500;
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final ScheduledFuture<?> watch;
  private boolean stopped;
  private boolean fired;

  Watchdog(Runnable interrupt, Cancellation cancellation, Deadline deadline) {
    watch =
        CLOCK.scheduleWithFixedDelay(
            () -> {
              if (cancellation.isCancelled() || deadline.millisLeft() < -GRACE_MILLIS) {
                fire(interrupt);
              }
            },
            PERIOD_MILLIS,
            PERIOD_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "Ruleproof solver watchdog");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(1, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  private synchronized void fire(Runnable interrupt) {
    if (!stopped) {
      fired = true;
      interrupt.run();
    }
  }

  /** Ends the watch, so that the context may be closed, and says whether it interrupted. */
  synchronized boolean stop() {
    stopped = true;
    watch.cancel(false);
    return fired;
  }
}
