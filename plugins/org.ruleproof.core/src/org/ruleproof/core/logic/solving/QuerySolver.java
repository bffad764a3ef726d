package org.ruleproof.core.logic.solving;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.repair.ValueSearch;
import org.ruleproof.core.logic.z3.ValueSolver;

/**
 * Answers queries that each bring all their conditions. One {@link Solver} serves for as long as
 * that is quicker than starting another. For one thread.
 */
public final class QuerySolver implements AutoCloseable {
  private final Budget budget;
  private final boolean unrelated;
  private final SolverResetPolicy resets = new SolverResetPolicy();
  private List<Term> approximated = List.of();
  private @Nullable Solver solver;

  /** For unrelated queries: why one stays open is never a guess or function of another. */
  public QuerySolver(Budget budget) {
    this(budget, true);
  }

  private QuerySolver(Budget budget, boolean unrelated) {
    this.budget = budget;
    this.unrelated = unrelated;
  }

  /** For queries about one set of conditions, which gain from what was learnt of its functions. */
  static QuerySolver forRelatedQueries(Budget budget) {
    return new QuerySolver(budget, false);
  }

  /** Whether the conditions can hold together. Where Z3 is slow, local search goes first. */
  public Verdict check(List<Term> conditions) {
    Optional<Model> found =
        unrelated && ValueSolver.isSlowAt(conditions)
            ? ValueSearch.solve(conditions, Map.of(), budget).map(values -> new Model(values::get))
            : Optional.empty();
    return found
        .<Verdict>map(Verdict.Possible::new)
        .orElseGet(() -> solverFor(conditions).check(conditions));
  }

  /** See {@link Solver#explain}. */
  public Verdict explain(List<Term> fixed, List<Term> candidates) {
    return solverFor(Stream.concat(fixed.stream(), candidates.stream()).toList())
        .explain(fixed, candidates);
  }

  private Solver solverFor(List<Term> conditions) {
    List<Term> cone = ConeOfInfluence.of(conditions);
    boolean misleading = unrelated && !new HashSet<>(cone).containsAll(approximated);
    if (resets.isDue(cone, misleading)) {
      close();
    }
    approximated =
        cone.stream()
            .filter(term -> term.kind() == TermKind.GUESS || term.kind() == TermKind.CALL)
            .toList();
    if (solver == null) {
      solver = new Solver(budget);
    }
    return solver;
  }

  @Override
  public void close() {
    if (solver != null) {
      solver.close();
      solver = null;
    }
  }
}
