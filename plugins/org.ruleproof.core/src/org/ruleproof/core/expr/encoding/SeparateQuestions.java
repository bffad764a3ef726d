package org.ruleproof.core.expr.encoding;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Cone;
import org.ruleproof.core.logic.Kind;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;

/**
 * Asks questions that share no conditions. A solver pays at each question for all the terms that it
 * has seen, so it is replaced once most of them are of no concern.
 */
public final class SeparateQuestions implements AutoCloseable {
  /** Carrying so many terms along costs less than starting a solver. */
  private static final int BALLAST = 200;

  private final Budget budget;
  private Set<Term> seen = new HashSet<>();
  private List<Term> doubtful = List.of();
  private Solver solver;

  public SeparateQuestions(Budget budget) {
    this.budget = budget;
    solver = new Solver(budget);
  }

  /** Whether the conditions can hold together. */
  public Verdict check(List<Term> conditions) {
    return solverFor(conditions).check(conditions);
  }

  /** See {@link Solver#explain}. */
  public Verdict explain(List<Term> fixed, List<Term> candidates) {
    return solverFor(Stream.concat(fixed.stream(), candidates.stream()).toList())
        .explain(fixed, candidates);
  }

  private Solver solverFor(List<Term> conditions) {
    List<Term> needed = Cone.of(conditions);
    seen.addAll(needed);
    // A guess or function of another question would be given as the reason why this one stays open.
    if (seen.size() > 2 * needed.size() + BALLAST || !new HashSet<>(needed).containsAll(doubtful)) {
      solver.close();
      solver = new Solver(budget);
      seen = new HashSet<>(needed);
    }
    doubtful =
        needed.stream()
            .filter(term -> term.kind() == Kind.GUESS || term.kind() == Kind.CALL)
            .toList();
    return solver;
  }

  @Override
  public void close() {
    solver.close();
  }
}
