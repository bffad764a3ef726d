package org.ruleproof.core.logic;

import java.util.concurrent.TimeUnit;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** The time left for one question. */
public final class Deadline {
  private final Budget budget;
  private final long share;
  private final long start = System.nanoTime();

  public Deadline(Budget budget) {
    this(budget, budget.allowed(Limit.SOLVER_TIME));
  }

  private Deadline(Budget budget, long share) {
    this.budget = budget;
    this.share = share;
  }

  /** For one of several tries: one part in so many of the time that is left. */
  public Deadline part(int of) {
    return new Deadline(budget, millisLeft() / of);
  }

  /** For later questions, once some have run out of time: a twentieth of it. */
  public static Budget impatient(Budget budget) {
    return budget.share(Limit.SOLVER_TIME, 20);
  }

  /** Negative once it has passed. */
  public long millisLeft() {
    return share - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  public Verdict missed() {
    return new Verdict.Unknown("it takes " + tooLong());
  }

  /** The same, after a likely cause and its cure. */
  public Verdict missed(String obstacle) {
    return new Verdict.Unknown(obstacle + ". It takes " + tooLong());
  }

  private String tooLong() {
    long stated = budget.stated(Limit.SOLVER_TIME);
    String whole = Limit.SOLVER_TIME.explain(stated);
    return stated == budget.allowed(Limit.SOLVER_TIME)
        ? whole
        : whole.replace("more than ", "more than its share of the ");
  }
}
