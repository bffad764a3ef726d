package org.ruleproof.core.associons.store;

import java.util.function.Predicate;
import org.ruleproof.core.limits.Cancellation;

/** One of the nested loops and tests of a join. Each thread has a chain of its own. */
abstract class JoinStep {
  static final int BETWEEN_CHECKS = 1 << 16;

  /** Goes on from what the registers hold, and tells whether that led to a solution. */
  abstract boolean run(int[] registers);

  /** Whether it looks into more memory than a core's cache holds. */
  boolean isFar() {
    return false;
  }

  /** Brings what {@link #run} will read into the cache. The processor overlaps many such calls. */
  void fetch(int[] registers) {}

  /** Goes on from each of some cells in turn, put in a register. */
  boolean runEach(int[] cells, int from, int to, int register, int[] registers) {
    boolean found = false;
    for (int at = from; at < to; at++) {
      registers[register] = cells[at];
      found |= run(registers);
    }
    return found;
  }

  static JoinStep emit(Sink sink) {
    return new JoinStep() {
      @Override
      boolean run(int[] registers) {
        sink.accept(registers);
        return true;
      }

      @Override
      boolean runEach(int[] cells, int from, int to, int register, int[] registers) {
        sink.acceptEach(cells, from, to, register, registers);
        return from < to;
      }
    };
  }

  static JoinStep test(Predicate<int[]> test, JoinStep next) {
    return new JoinStep() {
      @Override
      boolean run(int[] registers) {
        return test.test(registers) && next.run(registers);
      }
    };
  }

  /** Goes on if a key is in a set, or with {@code negated}, if it is not. */
  static JoinStep probe(Predicate<int[]> set, int[] keyRegisters, boolean negated, JoinStep next) {
    int[] key = new int[keyRegisters.length];
    return new JoinStep() {
      @Override
      boolean run(int[] registers) {
        Registers.gather(registers, keyRegisters, key, 0);
        return set.test(key) != negated && next.run(registers);
      }
    };
  }

  /**
   * Goes on with each row that an index lists for a key.
   *
   * @param oneWillDo whether further solutions would only repeat the output of the first
   */
  static JoinStep scan(
      Index index,
      int[] keyRegisters,
      int[] outputs,
      boolean oneWillDo,
      Cancellation cancellation,
      JoinStep next) {
    int[] key = new int[keyRegisters.length];
    return new JoinStep() {
      private int work;

      @Override
      boolean isFar() {
        return index.isLarge();
      }

      @Override
      void fetch(int[] registers) {
        Registers.gather(registers, keyRegisters, key, 0);
        work += index.bucket(key)[0];
      }

      @Override
      boolean run(int[] registers) {
        Registers.gather(registers, keyRegisters, key, 0);
        int[] bucket = index.bucket(key);
        int end = bucket[0];
        work += end;
        if (work > BETWEEN_CHECKS) {
          work = 0;
          cancellation.check();
        }
        if (outputs.length == 1 && !oneWillDo) {
          return next.runEach(bucket, 1, end, outputs[0], registers);
        }
        boolean found = false;
        for (int at = 1; at < end && !(found && oneWillDo); at += outputs.length) {
          Registers.scatter(bucket, at, outputs, registers);
          found |= next.run(registers);
        }
        return found;
      }
    };
  }
}
