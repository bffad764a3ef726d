package org.ruleproof.core.associons.run;

import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;

/**
 * How to run a block of associons.
 *
 * @param seed decides the choices for {@code y} unknowns
 * @param threads how many may work at once; the result does not depend on it
 * @param remember whether to keep how each tuple came about, which takes memory and one thread
 */
public record Settings(Budget budget, long seed, int threads, boolean remember, Progress progress) {
  /**
   * Hears of rounds that changed the store. Where parts of a relation go through their rounds one
   * after another, the numbers start again for each.
   */
  public interface Progress {
    Progress NONE = (statement, round, tuples) -> {};

    void afterRound(Statement statement, int round, long tuples);
  }

  /** Seed 0, on all cores. */
  public static Settings standard(Budget budget) {
    return new Settings(
        budget, 0, Runtime.getRuntime().availableProcessors(), false, Progress.NONE);
  }

  public Settings withSeed(long changed) {
    return new Settings(budget, changed, threads, remember, progress);
  }

  public Settings withThreads(int changed) {
    return new Settings(budget, seed, changed, remember, progress);
  }

  public Settings remembering() {
    return new Settings(budget, seed, threads, true, progress);
  }

  public Settings cancelledBy(Cancellation token) {
    return new Settings(budget.cancelledBy(token), seed, threads, remember, progress);
  }

  public Settings reportingTo(Progress changed) {
    return new Settings(budget, seed, threads, remember, changed);
  }
}
