package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Carries successors from the thread that works them out to the {@link StateSet}, in batches. A
 * second thread may add them meanwhile; the first does it whenever it would have to wait. Either
 * way they are added in the order offered, so every state gets the number that one thread gives it.
 */
final class StatePipeline {
  private static final int BATCH = 64;
  private static final int BATCHES = 64;
  private static final int SPINS = 1 << 8;
  private static final long NAP_NANOS = 50_000;

  private static final class StateBatch {
    final int[] parents = new int[BATCH];
    final int[] hashes = new int[BATCH];
    long[] rows = new long[BATCH];
    int count;
  }

  /** What only the thread that adds has use for. It is kept apart from what the other one reads. */
  private static final class Adding {
    final AtomicBoolean busy = new AtomicBoolean();
    final IntArrayList turningPoints = new IntArrayList();
    final long[] glimpses = new long[BATCH];

    /** The latest state that was seen to have a step to a later one. */
    int advancing = -1;

    volatile long batches;
    volatile int states = 1;
  }

  private final StateSet states;
  private final Adding adding = new Adding();
  private final StateBatch[] ring =
      Stream.generate(StateBatch::new).limit(BATCHES).toArray(StateBatch[]::new);
  private final AtomicLong sent = new AtomicLong();
  private StateBatch filling = ring[0];
  private int known;

  /** The set holds the initial state. */
  StatePipeline(StateSet states) {
    this.states = states;
  }

  /** The steps from one state are offered together. A longer row must follow a {@link #flush}. */
  void offer(long[] row, int parent) {
    StateBatch batch = filling;
    if (batch.rows.length != BATCH * row.length) {
      batch.rows = new long[BATCH * row.length];
    }
    int at = batch.count * row.length;
    for (int i = 0; i < row.length; i++) {
      batch.rows[at + i] = row[i];
    }
    batch.parents[batch.count] = parent;
    if (++batch.count == BATCH) {
      send();
    }
  }

  /** Whether there is a state with this number, once all that was offered has been added. */
  boolean has(int state) {
    if (state >= known && state >= (known = adding.states)) {
      send();
      for (int tries = 0; state >= adding.states && adding.batches < sent.get(); tries++) {
        addOrWait(tries);
      }
      known = adding.states;
    }
    return state < known;
  }

  /** Has all that was offered added. Until the next offer, the set is this thread's alone. */
  void flush() {
    send();
    awaitBatches(sent.get());
  }

  /** The work of the second thread. */
  void addUntil(AtomicBoolean done) {
    for (int tries = 0; !done.get(); ) {
      tries = addOrWait(tries) ? 0 : Math.min(tries + 1, SPINS);
    }
  }

  /** The states, in order, that have steps, but none to a state that arrived after them. */
  IntList turningPoints() {
    return adding.turningPoints;
  }

  private void send() {
    if (filling.count > 0) {
      long count = sent.incrementAndGet();
      awaitBatches(count - BATCHES + 1);
      filling = ring[(int) (count % BATCHES)];
      filling.count = 0;
    }
  }

  private void awaitBatches(long count) {
    for (int tries = 0; adding.batches < count; tries++) {
      addOrWait(tries);
    }
  }

  private boolean addOrWait(int tries) {
    if (addBatch()) {
      return true;
    }
    if (tries < SPINS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(NAP_NANOS);
    }
    return false;
  }

  private boolean addBatch() {
    if (adding.batches == sent.get() || !adding.busy.compareAndSet(false, true)) {
      return false;
    }
    try {
      long number = adding.batches;
      if (number < sent.get()) {
        add(ring[(int) (number % BATCHES)]);
        adding.states = states.size();
        adding.batches = number + 1;
      }
      return true;
    } finally {
      adding.busy.set(false);
    }
  }

  private void add(StateBatch batch) {
    int words = batch.rows.length / BATCH;
    // A slot is seldom in the cache. Asked for together, they arrive in the time that one takes.
    for (int i = 0; i < batch.count; i++) {
      batch.hashes[i] = StateSet.hash(batch.rows, i * words, words);
      adding.glimpses[i] = states.glimpse(batch.hashes[i]);
    }
    for (int i = 0; i < batch.count; i++) {
      int from = batch.parents[i];
      int to = states.add(batch.rows, i * words, batch.hashes[i], from);
      if (from != adding.advancing) {
        boolean noted = !adding.turningPoints.isEmpty() && adding.turningPoints.topInt() == from;
        if (to > from) {
          adding.advancing = from;
          if (noted) {
            adding.turningPoints.popInt();
          }
        } else if (!noted) {
          adding.turningPoints.add(from);
        }
      }
    }
  }
}
