package org.ruleproof.core.associons.store;

/** Takes the solutions that one thread finds. */
public interface Sink {
  void accept(int[] registers);

  /** Takes a solution for each of some cells, which it may put in a register. */
  default void acceptEach(int[] cells, int from, int to, int register, int[] registers) {
    for (int at = from; at < to; at++) {
      registers[register] = cells[at];
      accept(registers);
    }
  }

  /** Called when the thread has finished a chunk. */
  default void flush() {}
}
