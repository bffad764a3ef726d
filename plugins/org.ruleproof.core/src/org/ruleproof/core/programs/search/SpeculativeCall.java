package org.ruleproof.core.programs.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Value;

/** A call that a search will make later, and that another thread may make meanwhile. */
final class SpeculativeCall {
  final MemoTable call;

  /** The call's only result; null if it has none, or if the helper could not tell. */
  final CompletableFuture<Value @Nullable []> result = new CompletableFuture<>();

  private final AtomicBoolean claimed = new AtomicBoolean();
  private volatile boolean withdrawn;

  /** Whether the dispatcher has seen it before. Only that thread uses this. */
  boolean seen;

  SpeculativeCall(MemoTable call) {
    this.call = call;
  }

  /** Succeeds for one thread only. */
  boolean claim() {
    return claimed.compareAndSet(false, true);
  }

  void withdraw() {
    withdrawn = true;
  }

  boolean isWithdrawn() {
    return withdrawn;
  }
}
