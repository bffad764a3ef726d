package org.ruleproof.core.logic.solving;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/** The general solver, for the questions that repair does not settle. */
final class Fallback implements AutoCloseable {
  /** After this many questions have run out of time, the rest get a fraction of it. */
  private static final int PATIENCE = 2;

  private Budget budget;
  private final Ballast ballast = new Ballast();
  private @Nullable Solver solver;
  private int missed;

  Fallback(Budget budget) {
    this.budget = budget;
  }

  Verdict check(List<Term> conditions) {
    if (ballast.outweighs(conditions)) {
      close();
    }
    if (solver == null) {
      solver = new Solver(budget);
    }

    Deadline deadline = new Deadline(budget);
    Verdict verdict = solver.check(conditions);
    if (verdict instanceof Verdict.Unknown && deadline.millisLeft() <= 0 && ++missed == PATIENCE) {
      budget = Deadline.impatient(budget);
      close();
    }
    return verdict;
  }

  @Override
  public void close() {
    if (solver != null) {
      solver.close();
      solver = null;
    }
  }
}
