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
public record RunSettings(
    Budget budget, long seed, int threads, boolean remember, Progress progress) {
  /**
   * Hears of rounds that changed the store. Where parts of a relation go through their rounds one
   * after another, the numbers start again for each.
   */
  public interface Progress {
    Progress NONE = (statement, round, tuples) -> {};

    void afterRound(Statement statement, int round, long tuples);
  }

  /** Seed 0, on all cores. */
  public static RunSettings standard(Budget budget) {
    return new RunSettings(
        budget, 0, Runtime.getRuntime().availableProcessors(), false, Progress.NONE);
  }

  public RunSettings withSeed(long changed) {
    return new RunSettings(budget, changed, threads, remember, progress);
  }

  public RunSettings withThreads(int changed) {
    return new RunSettings(budget, seed, changed, remember, progress);
  }

  public RunSettings remembering() {
    return new RunSettings(budget, seed, threads, true, progress);
  }

  public RunSettings cancelledBy(Cancellation token) {
    return new RunSettings(budget.cancelledBy(token), seed, threads, remember, progress);
  }

  public RunSettings reportingTo(Progress changed) {
    return new RunSettings(budget, seed, threads, remember, changed);
  }
}
