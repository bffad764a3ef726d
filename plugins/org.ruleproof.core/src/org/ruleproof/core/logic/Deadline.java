package org.ruleproof.core.logic;

import java.util.concurrent.TimeUnit;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** The time left for one question. */
public final class Deadline {
  private final long allowed;
  private final long share;
  private final long start = System.nanoTime();

  public Deadline(Budget budget) {
    this(budget.allowed(Limit.SOLVER_TIME), budget.allowed(Limit.SOLVER_TIME));
  }

  private Deadline(long allowed, long share) {
    this.allowed = allowed;
    this.share = share;
  }

  /** For one of several tries: one part in so many of the time that is left. */
  public Deadline part(int of) {
    return new Deadline(allowed, millisLeft() / of);
  }

  /** For later questions, once some have run out of time: a twentieth of it. */
  public static Budget impatient(Budget budget) {
    return budget.with(Limit.SOLVER_TIME, Math.max(1, budget.allowed(Limit.SOLVER_TIME) / 20));
  }

  /** Negative once it has passed. */
  public long millisLeft() {
    return share - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  public Verdict missed() {
    return new Verdict.Unknown("it takes " + Limit.SOLVER_TIME.explain(allowed));
  }

  /** The same, after a likely cause and its cure. */
  public Verdict missed(String obstacle) {
    return new Verdict.Unknown(obstacle + ". It takes " + Limit.SOLVER_TIME.explain(allowed));
  }
}
