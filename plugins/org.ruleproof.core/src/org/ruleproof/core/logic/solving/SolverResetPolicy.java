package org.ruleproof.core.logic.solving;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.ruleproof.core.logic.Term;

/**
 * When to start a fresh solver. One pays at each query for all the terms that it has seen, so it is
 * replaced once most of them are of no concern.
 */
final class SolverResetPolicy {
  /** Carrying so many terms costs less than starting a solver. */
  private static final int FREE_TERMS = 200;

  private Set<Term> seen = new HashSet<>();

  /** Notes the next query. True if it is to go to a fresh solver, as it is when forced. */
  boolean isDue(Collection<Term> query, boolean forced) {
    seen.addAll(query);
    boolean due = forced || seen.size() > 2 * query.size() + FREE_TERMS;
    if (due) {
      seen = new HashSet<>(query);
    }
    return due;
  }
}
