package org.ruleproof.core.logic.solving;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;

/**
 * Maximizes a number by asking a {@link Solver} for ever better models. Each model is taken to the
 * top of its {@link LinearPiece}, which finds corners and limits exactly; galloping and bisection
 * cross the many small pieces that rounding makes. Those only steer: the proof is the solver's
 * verdict that nothing lies above.
 */
public final class Optimizer {
  private static final int FEW_PIECES = 24;
  private static final int MOST_LEAPS = 24;
  private static final Num LEAP_FACTOR = Num.of(16);
  private static final Num NARROWEST = Num.tenTo(-20);
  private static final Num NEAR = Num.tenTo(-2);

  private final Solver solver;
  private final List<Term> conditions;
  private final Term objective;

  private final QuerySolver linear;
  private final Terms linearTerms = new Terms();

  private Model best;

  /** Models reach this, or come arbitrarily close. */
  private Num lower;

  /** A value that the solver found no way to reach. */
  private @Nullable Num upper;

  /** About where the best model's piece has its top, if its integers move too. */
  private @Nullable Num hint;

  private Num leap = Num.ONE;
  private int leaps;
  private int pieces;
  private boolean followedHint;

  private Optimizer(
      Solver solver, List<Term> conditions, Term objective, Model first, Budget budget) {
    this.solver = solver;
    this.conditions = conditions;
    this.objective = objective;

    linear = new QuerySolver(budget);
    best = first;
    lower = (Num) first.valueOf(objective);
  }

  /**
   * Searches on from a first model, in which the objective is a number.
   *
   * @param conditions all that the solver holds
   */
  public static Optimum maximize(
      Solver solver, List<Term> conditions, Term objective, Model first, Budget budget) {
    SearchTime time = new SearchTime(budget);
    Optional<WeightedConditions> weighted =
        conditions.stream().allMatch(Term::isPropositional)
            ? WeightedConditions.of(objective)
            : Optional.empty();
    if (weighted.isPresent()) {
      return weighted.get().maximize(solver, first, time);
    }
    Optimizer optimizer = new Optimizer(solver, conditions, objective, first, budget);
    try {
      return optimizer.search(time);
    } finally {
      optimizer.linear.close();
    }
  }

  private Optimum search(SearchTime time) {
    boolean bounded = climb();
    boolean missed = true;
    while (bounded) {
      Num target = target(missed);
      Term better = target == null ? number(lower).lt(objective) : number(target).le(objective);
      Verdict verdict = solver.check(better);
      if (verdict instanceof Verdict.Possible found) {
        if (!(found.model().valueOf(objective) instanceof Num)) {
          return new Optimum.Unproved(best, "a better value is beyond what the solver can compute");
        }
        best = found.model();
        bounded = climb();
      } else if (target != null) {
        upper = target;
      } else {
        return verdict instanceof Verdict.Unknown unknown
            ? new Optimum.Unproved(best, unknown.reason())
            : atSupremum();
      }
      missed = !(verdict instanceof Verdict.Possible);
      String hopeless = time.isUp() ? time.reason() : whyHopeless();
      if (bounded && hopeless != null) {
        return new Optimum.Unproved(best, hopeless);
      }
    }
    return new Optimum.Unlimited(best);
  }

  /** Raises the lower bound to the top of the best model's piece. False if that has no top. */
  private boolean climb() {
    Num value = (Num) best.valueOf(objective);
    LinearPiece piece = new LinearPiece(best, conditions, objective, pieces++ % 2 == 0);
    upper = upper != null && value.compare(upper) < 0 ? upper : null;
    LinearProgram relaxed = piece.relaxed();
    Optional<Num> gain = relaxed.maximum(linearTerms, linear);
    if (gain.isEmpty() && relaxed.isUnbounded(linearTerms, linear)) {
      return false;
    }
    hint = gain.map(piece::inWholeSteps).map(value::plus).map(this::roundedDown).orElse(null);
    Num top = value.plus(piece.withIntegersFixed().maximum(linearTerms, linear).orElse(Num.ZERO));
    lower = top.compare(lower) > 0 ? top : lower;
    return true;
  }

  /**
   * A value to ask for, above the lower bound; null if any will do. A miss costs as much as the
   * final proof, so it leaps only once going from piece to piece has proved slow.
   */
  private @Nullable Num target(boolean missed) {
    Num top = hint;
    hint = null;
    followedHint =
        !followedHint
            && top != null
            && top.compare(lower) > 0
            && (upper == null || top.compare(upper) < 0);
    if (followedHint) {
      return top;
    }
    if (missed || pieces < FEW_PIECES) {
      return null;
    }
    if (upper != null) {
      Num between = lower.compare(upper) < 0 ? roundedDown(plainestMiddle(lower, upper)) : lower;
      return between.compare(lower) > 0 ? between : null;
    }
    leaps++;
    leap = leap.times(LEAP_FACTOR);
    return lower.plus(leap).floor();
  }

  /** Of the numbers in the middle half, one with few digits: laws turn on such numbers. */
  private static Num plainestMiddle(Num low, Num high) {
    Num middle = low.plus(high).dividedBy(Num.of(2));
    Num width = high.minus(low);
    int places =
        width.denominator().toString().length() - width.numerator().toString().length() - 2;
    while (middle.round(places).minus(middle).abs().times(Num.of(4)).compare(width) > 0) {
      places++;
    }
    return middle.round(places);
  }

  /** Nothing lies above the lower bound; it remains to see whether anything lies on it. */
  private Optimum atSupremum() {
    Verdict verdict = reaching(lower);
    if (verdict instanceof Verdict.Possible found) {
      return new Optimum.Reached(found.model(), number(lower).le(objective));
    }
    Model near =
        reaching(lower.minus(NEAR)) instanceof Verdict.Possible found ? found.model() : best;
    return verdict instanceof Verdict.Unknown unknown
        ? new Optimum.Unproved(near, unknown.reason())
        : new Optimum.Approached(near, lower);
  }

  private Verdict reaching(Num value) {
    Term enough = number(value).le(objective);
    Verdict verdict = best.holds(enough) ? new Verdict.Possible(best) : solver.check(enough);
    return verdict instanceof Verdict.Possible found
        ? new Verdict.Possible(
            ShortDecimals.in(
                found.model(), Stream.concat(conditions.stream(), Stream.of(enough)).toList()))
        : verdict;
  }

  private @Nullable String whyHopeless() {
    if (upper == null) {
      return leaps < MOST_LEAPS
          ? null
          : "it passed every bound that was tried, and may have none; give the inputs ranges";
    }
    Num width = upper.minus(lower);
    return width.signum() > 0 && width.compare(NARROWEST) < 0
        ? "ever smaller steps improve it, as where it is not linear; round it"
        : null;
  }

  private Num roundedDown(Num value) {
    return objective.type() == Basic.INTEGER ? value.floor() : value;
  }

  private Term number(Num value) {
    return objective.terms().number(value);
  }
}
