package org.ruleproof.core.limits;

/** Tells slow work that its result is no longer wanted. Any thread may ask. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean isCancelled();

  /** Throws {@link Cancelled} if the work is to stop. */
  default void check() {
    if (isCancelled()) {
      throw new Cancelled();
    }
  }
}
