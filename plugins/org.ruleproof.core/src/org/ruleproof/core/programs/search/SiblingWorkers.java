package org.ruleproof.core.programs.search;

import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.values.Value;

/**
 * Runs independent and-siblings on idle cores. A search only offers its later siblings. One that is
 * still on offer after a millisecond is worth a thread, and the oldest is likely to be the largest.
 * A helper gives up at the first choice, so it changes neither the results nor their order.
 */
final class SiblingWorkers implements AutoCloseable {
  private static final long POLL_NANOS = 1_000_000;
  private static final int MOST_THREADS = 256;

  private final Budget budget;
  private final boolean enabled;
  private final AtomicInteger idleCores;
  private final List<Board> boards = new CopyOnWriteArrayList<>();
  private final AtomicBoolean dispatching = new AtomicBoolean();
  private volatile boolean closed;

  SiblingWorkers(int cores, Budget budget) {
    this.budget = budget;
    this.enabled = cores > 1;
    this.idleCores = new AtomicInteger(cores - 1);
  }

  /** The board of the run's own search. */
  Board board() {
    return new Board(budget, false);
  }

  @Override
  public void close() {
    closed = true;
  }

  /** Where one search posts its offers. */
  final class Board {
    private final Deque<SpeculativeCall> offers = new ConcurrentLinkedDeque<>();
    private final Cancellation owner;
    private final boolean helping;
    private volatile boolean cleared;

    private Board(Cancellation owner, boolean helping) {
      this.owner = owner;
      this.helping = helping;
      boards.add(this);
    }

    void offer(MemoTable table) {
      if (enabled && !table.started && table.offer == null) {
        table.offer = new SpeculativeCall(table);
        offers.addLast(table.offer);
        if (!dispatching.get() && !dispatching.getAndSet(true)) {
          start(SiblingWorkers.this::dispatch);
        }
      }
    }

    /** Takes back the table's offer, if any, and gives the result of a helper that took it up. */
    Value @Nullable [] collect(MemoTable table, boolean welcome) {
      SpeculativeCall offer = table.offer;
      table.offer = null;
      if (offer == null) {
        return null;
      }
      if (offer.claim()) {
        offers.removeLastOccurrence(offer);
        return null;
      }
      if (welcome && !cleared) {
        return await(offer);
      }
      offer.withdraw();
      return null;
    }

    /** After a choice, a later sibling may never be reached. */
    void chose() {
      clear();
      if (helping) {
        throw new Cancelled();
      }
    }

    private void clear() {
      cleared = true;
      boards.remove(this);
    }

    private Value @Nullable [] await(SpeculativeCall offer) {
      idleCores.incrementAndGet();
      try {
        while (!offer.result.isDone()) {
          owner.check();
          LockSupport.parkNanos(POLL_NANOS / 10);
        }
        return offer.result.join();
      } finally {
        idleCores.decrementAndGet();
      }
    }
  }

  private void dispatch() {
    while (!closed) {
      LockSupport.parkNanos(POLL_NANOS);
      for (Board board : boards) {
        dispatch(board);
      }
    }
  }

  private void dispatch(Board board) {
    for (Iterator<SpeculativeCall> offers = board.offers.iterator(); offers.hasNext(); ) {
      SpeculativeCall offer = offers.next();
      if (idleCores.get() <= 0 || boards.size() >= MOST_THREADS) {
        return;
      }
      if (!offer.seen) {
        offer.seen = true;
        return;
      }
      if (offer.claim()) {
        offers.remove();
        idleCores.decrementAndGet();
        start(() -> help(offer, board));
      }
    }
  }

  private void help(SpeculativeCall offer, Board from) {
    // A helper that stops clears its board, which stops those that help it in turn.
    Budget own = budget.cancelledBy(() -> closed || from.cleared || offer.isWithdrawn());
    Board board = new Board(own, true);
    try {
      Search search =
          new Search(offer.call, offer.call.depth, new InOrder(), Observer.NONE, board, own);
      offer.result.complete(search.next(Long.MAX_VALUE));
    } catch (RuntimeException | OutOfMemoryError failure) {
      // The search that made the offer meets the same failure itself, if it gets that far.
    } finally {
      offer.result.complete(null);
      board.clear();
      idleCores.incrementAndGet();
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "ruleproof-sibling");
    thread.setDaemon(true);
    thread.start();
  }
}
