package org.ruleproof.core.associons.store;

/** Takes the solutions that one thread finds. */
public interface Sink {
  void accept(int[] registers);

  /** Called when the thread has finished a chunk. */
  default void flush() {}
}
