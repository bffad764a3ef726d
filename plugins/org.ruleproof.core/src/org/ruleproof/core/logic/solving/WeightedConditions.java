package org.ruleproof.core.logic.solving;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;

/**
 * An objective that adds a constant for each condition that holds, such as the price of a product.
 * It is maximized as weighted MaxSAT, guided by cores (the OLL algorithm, with stratification),
 * since a solver that compares the whole sum with a bound tries every combination of its parts.
 */
final class WeightedConditions {
  private static final int MOST_PARTS = 1_000_000;

  /** To minimize a core takes a model for each member, which pays only if it may shrink much. */
  private static final int SMALL_CORE = 8;

  /** That at most so many of a core's conditions fail; each further one costs the weight. */
  private record Allowance(List<Term> failures, int most, Num weight) {}

  private final Term objective;
  private final Terms terms;

  /** What is lost where each fails. The objective is a constant less all such losses. */
  private final Map<Term, Num> wishes = new LinkedHashMap<>();

  /** The wishes that are implied by one, and can wait until that is in a core. */
  private final Map<Term, List<Allowance>> waiting = new HashMap<>();

  private WeightedConditions(Term objective) {
    this.objective = objective;
    terms = objective.terms();
  }

  /** Nothing unless the objective is of this kind, with conditions that clauses can express. */
  static Optional<WeightedConditions> of(Term objective) {
    record Part(Term term, Num factor, Term guard) {}
    WeightedConditions sum = new WeightedConditions(objective);
    Deque<Part> open =
        new ArrayDeque<>(List.of(new Part(objective, Num.ONE, sum.terms.truth(true))));
    for (int parts = 0; !open.isEmpty(); parts++) {
      Part part = open.pop();
      Term term = part.term;
      if (parts > MOST_PARTS || !part.guard.isPropositional()) {
        return Optional.empty();
      }
      switch (term.kind()) {
        case CONSTANT -> sum.wish(part.guard, part.factor.times((Num) term.value()));
        case PLUS ->
            term.operands().forEach(each -> open.push(new Part(each, part.factor, part.guard)));
        case COUNT ->
            term.operands()
                .forEach(
                    each ->
                        open.push(
                            new Part(sum.terms.number(1), part.factor, part.guard.and(each))));
        case IF -> {
          open.push(new Part(term.operand(1), part.factor, part.guard.and(term.operand(0))));
          open.push(new Part(term.operand(2), part.factor, part.guard.and(term.operand(0).not())));
        }
        case TIMES -> {
          if (!term.operand(1).isConstant()) {
            return Optional.empty();
          }
          Num factor = part.factor.times((Num) term.operand(1).value());
          open.push(new Part(term.operand(0), factor, part.guard));
        }
        default -> {
          return Optional.empty();
        }
      }
    }
    return Optional.of(sum);
  }

  private void wish(Term condition, Num weight) {
    if (weight.signum() != 0 && !condition.isConstant()) {
      wishes.merge(weight.signum() > 0 ? condition : condition.not(), weight.abs(), Num::plus);
    }
  }

  /** Searches on from a first model. Call it once. */
  Optimum maximize(Solver solver, Model first, SearchTime time) {
    Model best = first;
    Num level = wishes.isEmpty() ? Num.ZERO : Collections.max(wishes.values());
    while (!time.isUp()) {
      Num least = level;
      List<Term> asked =
          wishes.keySet().stream().filter(each -> weight(each).compare(least) >= 0).toList();
      Verdict verdict = solver.check(asked);
      if (verdict instanceof Verdict.Impossible proof) {
        boolean large = proof.core().size() > SMALL_CORE;
        relax(
            large && solver.explain(List.of(), proof.core()) instanceof Verdict.Impossible minimal
                ? minimal.core()
                : proof.core());
      } else if (!(verdict instanceof Verdict.Possible found)) {
        return new Optimum.Unproved(best, ((Verdict.Unknown) verdict).reason());
      } else if (asked.size() == wishes.size()) {
        return new Optimum.Reached(found.model(), terms.and(asked));
      } else {
        boolean better = found.model().valueOf(objective).compareTo(best.valueOf(objective)) > 0;
        best = better ? found.model() : best;
        level = level.dividedBy(Num.of(2));
      }
    }
    return new Optimum.Unproved(best, time.reason());
  }

  /** One of these must fail, so that much is lost for certain; only a second is still a loss. */
  private void relax(List<Term> core) {
    Num certain = Collections.min(core.stream().map(this::weight).toList());
    List<Allowance> next = new ArrayList<>();
    for (Term each : core) {
      wishes.put(each, weight(each).minus(certain));
      wishes.remove(each, Num.ZERO);
      next.addAll(waiting.getOrDefault(each, List.of()));
      waiting.remove(each);
    }
    next.add(new Allowance(core.stream().map(Term::not).toList(), 1, certain));
    for (Allowance allowance : next) {
      Term kept = terms.atMost(allowance.most, allowance.failures);
      wish(kept, allowance.weight);
      waiting
          .computeIfAbsent(kept, key -> new ArrayList<>())
          .add(new Allowance(allowance.failures, allowance.most + 1, allowance.weight));
    }
  }

  private Num weight(Term wish) {
    return requireNonNull(wishes.get(wish));
  }
}
