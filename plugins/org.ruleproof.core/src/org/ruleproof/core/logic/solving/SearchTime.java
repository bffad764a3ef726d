package org.ruleproof.core.logic.solving;

import java.util.Locale;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Deadline;

/** The time for the whole search for an optimum: that of a few questions to the solver. */
final class SearchTime {
  private static final int QUESTIONS = 6;

  private final long allowed;
  private final Deadline deadline;

  SearchTime(Budget budget) {
    allowed = QUESTIONS * budget.allowed(Limit.SOLVER_TIME);
    deadline = new Deadline(budget.with(Limit.SOLVER_TIME, allowed));
  }

  boolean isUp() {
    return deadline.millisLeft() < 0;
  }

  String reason() {
    return String.format(
        Locale.ROOT,
        "the search takes more than %,d milliseconds, %d times the limit for one question; raise that with `--limit %s=N`",
        allowed,
        QUESTIONS,
        Limit.SOLVER_TIME.id());
  }
}
