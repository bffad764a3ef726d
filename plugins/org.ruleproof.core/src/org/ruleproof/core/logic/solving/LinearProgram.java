package org.ruleproof.core.logic.solving;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;

/**
 * A linear objective to maximize over fractions, under inequalities that the origin meets. Either
 * outcome has a certificate that is a model, and so is checked like any other: a solution together
 * with one of the dual program, or a ray.
 */
final class LinearProgram {
  /** The sum of each coordinate times its factor is at most the bound. */
  record Inequality(Map<Term, Num> factors, Num bound) {}

  private final Map<Term, Num> objective;
  private final List<Inequality> rows = new ArrayList<>();

  /** The coordinates that are not free stay 0. */
  LinearProgram(Map<Term, Num> objective, List<Inequality> inequalities, Predicate<Term> isFree) {
    this.objective = only(isFree, objective);
    for (Inequality row : inequalities) {
      Map<Term, Num> factors = only(isFree, row.factors());
      if (!factors.isEmpty()) {
        rows.add(new Inequality(factors, row.bound()));
      }
    }
  }

  /** Nothing if there is none, or the solver cannot tell. The terms are for the solver's use. */
  Optional<Num> maximum(Terms terms, QuerySolver solver) {
    if (objective.isEmpty()) {
      return Optional.of(Num.ZERO);
    }
    Map<Term, Term> point = new LinkedHashMap<>();
    Map<Term, Term> columns = new LinkedHashMap<>();
    List<Term> conditions = new ArrayList<>();
    Term zero = terms.number(0);
    Term gain = sum(objective, point, terms);
    Term dualGain = zero;
    for (Inequality row : rows) {
      Term price = terms.intermediate("price", Basic.DECIMAL);
      conditions.add(sum(row.factors(), point, terms).le(terms.number(row.bound())));
      conditions.add(zero.le(price));
      dualGain = dualGain.plus(price.times(terms.number(row.bound())));
      row.factors()
          .forEach(
              (column, factor) ->
                  columns.merge(column, price.times(terms.number(factor)), Term::plus));
    }
    for (Term column : point.keySet()) {
      Term wanted = terms.number(objective.getOrDefault(column, Num.ZERO));
      conditions.add(columns.getOrDefault(column, zero).eq(wanted));
    }
    conditions.add(gain.eq(dualGain));
    return solver.check(List.of(terms.and(conditions))) instanceof Verdict.Possible found
        ? Optional.of((Num) found.model().valueOf(gain))
        : Optional.empty();
  }

  /** Whether the objective is shown to grow along a ray that no inequality stops. */
  boolean isUnbounded(Terms terms, QuerySolver solver) {
    Map<Term, Term> ray = new LinkedHashMap<>();
    List<Term> conditions = new ArrayList<>();
    conditions.add(terms.number(1).le(sum(objective, ray, terms)));
    rows.forEach(row -> conditions.add(sum(row.factors(), ray, terms).le(terms.number(0))));
    return solver.check(List.of(terms.and(conditions))) instanceof Verdict.Possible;
  }

  private static Term sum(Map<Term, Num> factors, Map<Term, Term> point, Terms terms) {
    Term sum = terms.number(0);
    for (Term column : factors.keySet()) {
      Term place = point.computeIfAbsent(column, key -> terms.intermediate("step", Basic.DECIMAL));
      sum = sum.plus(place.times(terms.number(requireNonNull(factors.get(column)))));
    }
    return sum;
  }

  private static Map<Term, Num> only(Predicate<Term> isFree, Map<Term, Num> factors) {
    Map<Term, Num> kept = new LinkedHashMap<>(factors);
    kept.keySet().removeIf(isFree.negate());
    return kept;
  }
}
