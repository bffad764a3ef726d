package org.ruleproof.core.logic.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.sat.SatEngine;
import org.ruleproof.core.logic.z3.ValueSolver;

/**
 * Answers questions about a growing set of conditions. The SAT solver goes first, seeing what it
 * cannot express as free conditions: its "impossible" is final, and its "possible" is once the
 * model has been checked. Only otherwise is Z3 loaded: to refine that model if the problem is
 * large, and failing that to answer the whole question. For one thread.
 */
public final class Solver implements AutoCloseable {
  /** Below this many Boolean variables, Z3 is as quick on the whole problem as on a part. */
  static final int WORTH_REFINING = 64;

  private static final int REFINEMENT_ROUNDS = 12;

  /** Only the first failure to load says why; later ones say that the first failed. */
  private static final AtomicReference<String> WHY_NO_Z3 = new AtomicReference<>();

  private final Budget budget;
  private final SatEngine sat;
  private final List<Term> conditions = new ArrayList<>();
  private final List<Term> withValues = new ArrayList<>();
  private final TheoryRefinement refinement;
  private @Nullable ValueSolver smt;
  private int indexed;

  public Solver(Budget budget) {
    this.budget = budget;
    sat = new SatEngine(budget);
    refinement = new TheoryRefinement(budget);
  }

  /** Makes a condition hold from now on. To be able to drop it, guard it with a flag. */
  public void add(Term condition) {
    if (condition.isTrue()) {
      return;
    }
    sat.add(condition);
    conditions.add(condition);
    if (!condition.isPropositional()) {
      withValues.add(condition);
    }
  }

  /** Steers later models towards this value of a condition. It changes no verdict. */
  public void prefer(Term condition, boolean value) {
    sat.prefer(condition, value);
  }

  public Verdict check(Term... assumptions) {
    return check(List.of(assumptions));
  }

  /** Whether the assumptions can hold together with all that was added. */
  public Verdict check(List<Term> assumptions) {
    budget.check();
    if (withValues.isEmpty() && assumptions.stream().allMatch(Term::isPropositional)) {
      return sat.check(assumptions);
    }
    try {
      Verdict verdict = checkInParts(assumptions);
      return verdict != null ? verdict : checkWhole(assumptions);
    } catch (LinkageError error) {
      Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
      WHY_NO_Z3.compareAndSet(null, String.valueOf(cause.getMessage()));
      return new Verdict.Unknown(
          "Z3, the solver for values, could not be loaded (" + WHY_NO_Z3.get() + ")");
    }
  }

  /** The verdict, or null if the whole problem must go to Z3. */
  private @Nullable Verdict checkInParts(List<Term> assumptions) {
    while (indexed < conditions.size()) {
      refinement.index(conditions.get(indexed++));
    }
    assumptions.forEach(refinement::index);
    for (int round = 0; round < REFINEMENT_ROUNDS; round++) {
      Verdict verdict = sat.check(assumptions);
      if (!(verdict instanceof Verdict.Possible possible)) {
        return verdict;
      }
      Model recalled = refinement.recall(possible.model());
      if (satisfies(recalled, assumptions)) {
        return new Verdict.Possible(recalled);
      }
      if (refinement.booleanSize() < WORTH_REFINING) {
        return null;
      }
      List<Term> literals =
          new Justification(possible.model(), recalled)
              .of(Stream.concat(withValues.stream(), assumptions.stream()).toList());
      if (!(refinement.refine(literals, possible.model(), recalled)
          instanceof Verdict.Impossible clash)) {
        literals.forEach(literal -> sat.prefer(literal, true));
        Model refined = refinement.recall(possible.model());
        return satisfies(refined, assumptions) ? new Verdict.Possible(refined) : null;
      }
      sat.add(literals.get(0).terms().and(clash.core()).not());
    }
    return null;
  }

  private Verdict checkWhole(List<Term> assumptions) {
    if (smt == null) {
      smt = new ValueSolver(conditions, budget);
    }
    return smt.check(assumptions);
  }

  private boolean satisfies(Model model, List<Term> assumptions) {
    return assumptions.stream().allMatch(term -> term.isPropositional() || model.holds(term))
        && withValues.stream().allMatch(model::holds);
  }

  /**
   * Like {@link #check} on both lists, but an impossible verdict's core is a minimal subset of the
   * candidates, in their order. A candidate stays in it if its need cannot be decided.
   */
  public Verdict explain(List<Term> fixed, List<Term> candidates) {
    Verdict verdict = check(Stream.concat(fixed.stream(), candidates.stream()).toList());
    if (!(verdict instanceof Verdict.Impossible impossible)) {
      return verdict;
    }
    List<Term> core = new ArrayList<>(new LinkedHashSet<>(candidates));
    core.retainAll(new HashSet<>(impossible.core()));
    // The last `needed` have been tried, and cannot go.
    int needed = 0;
    while (needed < core.size()) {
      List<Term> rest = new ArrayList<>(core);
      rest.remove(core.size() - 1 - needed);
      if (check(Stream.concat(fixed.stream(), rest.stream()).toList())
          instanceof Verdict.Impossible smaller) {
        Set<Term> kept = new HashSet<>(smaller.core());
        kept.addAll(rest.subList(rest.size() - needed, rest.size()));
        rest.retainAll(kept);
        core = rest;
      } else {
        needed++;
      }
    }
    return new Verdict.Impossible(core);
  }

  @Override
  public void close() {
    refinement.close();
    if (smt != null) {
      smt.close();
      smt = null;
    }
  }
}
