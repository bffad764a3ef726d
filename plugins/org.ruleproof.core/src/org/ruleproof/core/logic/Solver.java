package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;

/**
 * Answers questions about a growing set of conditions. The SAT solver goes first, seeing what it
 * cannot express as free conditions: its "impossible" is final, and its "possible" is once the
 * model has been checked. Only otherwise is Z3 loaded and asked. For one thread.
 */
public final class Solver implements AutoCloseable {
  private final Budget budget;
  private final SatEngine sat;
  private final List<Term> conditions = new ArrayList<>();
  private final List<Term> withValues = new ArrayList<>();
  private @Nullable ModelSearch smt;

  public Solver(Budget budget) {
    this.budget = budget;
    sat = new SatEngine(budget);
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
    Verdict verdict = sat.check(assumptions);
    if (!(verdict instanceof Verdict.Possible possible)
        || satisfies(possible.model(), assumptions)) {
      return verdict;
    }
    try {
      if (smt == null) {
        smt = new ModelSearch(conditions, budget);
      }
      return smt.check(assumptions);
    } catch (LinkageError error) {
      Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
      return new Verdict.Unknown(
          "Z3, the solver for values, could not be loaded (" + cause.getMessage() + ")");
    }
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
    if (smt != null) {
      smt.close();
      smt = null;
    }
  }
}
