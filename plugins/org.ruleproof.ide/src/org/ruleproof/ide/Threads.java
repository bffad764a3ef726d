package org.ruleproof.ide;

import java.util.concurrent.ThreadFactory;

/** Makes the threads that read and check in the background. */
public final class Threads {
  /** Enough for a nesting limit some ten times the standard one. */
  private static final long STACK_BYTES = 32L << 20;

  private Threads() {}

  /** They do not keep the process alive. */
  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(null, work, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }
}
