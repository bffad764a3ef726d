package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.logic.solving.QuerySolver;

/**
 * Answers whether some inputs within their ranges make a condition hold. The solver hears only of
 * the ranges of the inputs that it mentions, so a question costs its own size and not the
 * package's.
 */
final class InRange implements AutoCloseable {
  private static final int MODELS_KEPT = 8;

  /** That an input lies within its range. */
  private record Confinement(Input input, Term holds) {}

  private final Terms terms;
  private final Budget budget;
  private final Map<Term, Confinement> ranges = new LinkedHashMap<>();
  private final IntervalArithmetic intervals = new IntervalArithmetic();
  private final Deque<Model> models = new ArrayDeque<>();
  private final QuerySolver solver;
  private @Nullable Constraints stepwise;

  InRange(SymbolicRun symbolic, Terms terms, Budget budget) {
    this.terms = terms;
    this.budget = budget;
    solver = new QuerySolver(budget);
    symbolic
        .ranges()
        .forEach(
            (input, holds) -> {
              Term variable = symbolic.value(input).value();
              ranges.put(variable, new Confinement(input, holds));
              if (input.range() != null) {
                intervals.confine(variable, input.range());
              }
            });
  }

  /** A model may put an input that the condition does not mention out of its range. */
  Verdict ask(Term condition) {
    budget.check();
    if (intervals.refutes(condition)) {
      return new Verdict.Impossible(List.of());
    }
    Term inRange = terms.and(rangesIn(List.of(condition)).map(Confinement::holds).toList());
    for (Model model : models) {
      if (model.holds(inRange) && model.holds(condition)) {
        return new Verdict.Possible(model);
      }
    }
    Verdict verdict = solver.check(List.of(inRange, condition));
    if (verdict instanceof Verdict.Possible possible) {
      models.push(possible.model());
      if (models.size() > MODELS_KEPT) {
        models.removeLast();
      }
    }
    return verdict;
  }

  /**
   * The same for a condition that can most likely hold, and of which no example is wanted. It is
   * sought by repairing the values that met the last.
   */
  Verdict askNext(Term condition) {
    if (!condition.isPropositional() && intervals.refutes(condition)) {
      return new Verdict.Impossible(List.of());
    }
    if (stepwise == null) {
      stepwise =
          new Constraints(terms, ranges.values().stream().map(Confinement::holds).toList(), budget);
    }
    return stepwise.check(condition, stepwise.all());
  }

  /** A minimal set of the ranges and the other facts that forbids the condition, if they do. */
  Optional<List<Cause>> forbidding(Term condition, Map<Term, Cause> facts) {
    Map<Term, Cause> all = new LinkedHashMap<>();
    rangesIn(Stream.concat(Stream.of(condition), facts.keySet().stream()).toList())
        .forEach(range -> all.put(range.holds(), Cause.at(range.input().place())));
    facts.forEach(all::putIfAbsent);
    return solver.explain(List.of(condition), List.copyOf(all.keySet()))
            instanceof Verdict.Impossible proof
        ? Optional.of(proof.core().stream().map(term -> requireNonNull(all.get(term))).toList())
        : Optional.empty();
  }

  private Stream<Confinement> rangesIn(List<Term> conditions) {
    return ConeOfInfluence.of(conditions).stream()
        .map(ranges::get)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingInt(range -> range.input().slot()));
  }

  @Override
  public void close() {
    solver.close();
    if (stepwise != null) {
      stepwise.close();
    }
  }
}
