package org.ruleproof.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.core.limits.Cancellation;

/** Turns Ctrl-C into a cancellation, and gives the command a moment to tidy up. */
final class Interrupt implements Cancellation {
  private static final long GRACE_MILLIS = 500;

  private final CountDownLatch running = new CountDownLatch(1);
  private volatile boolean fired;

  private Interrupt() {}

  static Interrupt watch() {
    Interrupt interrupt = new Interrupt();
    Runtime.getRuntime().addShutdownHook(new Thread(interrupt::fire));
    return interrupt;
  }

  @Override
  public boolean isCancelled() {
    return fired;
  }

  /** Ends the process, unless a signal is ending it already, with its own status. */
  void exit(Exit exit) {
    running.countDown();
    if (!fired) {
      System.exit(exit.status());
    }
  }

  private void fire() {
    if (running.getCount() == 0) {
      return;
    }
    fired = true;
    try {
      running.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    System.err.println("ruleproof: interrupted");
  }
}
