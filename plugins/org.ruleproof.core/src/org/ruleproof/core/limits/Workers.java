package org.ruleproof.core.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one run. The caller is one of them; the others start when first needed. */
public final class Workers implements AutoCloseable, Cancellation {
  private final int count;
  private final Budget budget;
  private @Nullable ExecutorService helpers;
  private volatile @Nullable Throwable failure;

  public Workers(int count, Budget budget) {
    this.count = count;
    this.budget = budget;
  }

  public int count() {
    return count;
  }

  /** True too once one of the threads has failed, so that the others stop. */
  @Override
  public boolean isCancelled() {
    return failure != null || budget.isCancelled();
  }

  /** Runs the work on every thread, giving each its number, and throws the first failure. */
  public void onEach(IntConsumer work) {
    if (helpers == null) {
      helpers =
          Executors.newFixedThreadPool(
              Math.max(1, count - 1),
              task -> new Thread(null, task, "Ruleproof worker", budget.stackBytes()));
    }
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      int number = i;
      running.add(CompletableFuture.runAsync(() -> guarded(work, number), helpers));
    }
    guarded(work, 0);
    running.forEach(CompletableFuture::join);
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdown();
    }
  }

  private void guarded(IntConsumer work, int number) {
    try {
      work.accept(number);
    } catch (RuntimeException | Error thrown) {
      synchronized (this) {
        if (failure == null) {
          failure = thrown;
        }
      }
    }
  }
}
