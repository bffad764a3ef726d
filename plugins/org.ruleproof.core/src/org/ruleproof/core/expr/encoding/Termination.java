package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.Type;

/**
 * Shows that a recursive function ends, by finding a measure of its inputs that every recursive
 * call lowers by at least one and that is bounded below.
 */
final class Termination {
  /** Any bound will do, so take one that no real function's base case lies under. */
  private static final long FLOOR = -1_000_000_000_000_000L;

  private static final int MOST_MEASURES = 60;
  private static final long MILLIS_FOR_EACH = 1000;

  /** A number computed from the inputs. */
  @FunctionalInterface
  interface Measure {
    Term of(List<Term> inputs);
  }

  /**
   * The function ends.
   *
   * @param guard null if it always does; else it does where this is not negative
   * @param floored null, or a measure that no call takes below 0 from 0 or above
   * @param total whether it then has a value, too
   */
  record Proof(Terms terms, @Nullable Measure guard, @Nullable Measure floored, boolean total) {
    Term covers(List<Term> inputs) {
      return isNatural(terms, guard, inputs);
    }

    /** What holds of every nested call, if it holds of the first. */
    Term invariant(List<Term> inputs) {
      return isNatural(terms, floored, inputs);
    }
  }

  private final Encoder encoder;
  private final Terms terms;
  private final Recursion recursion;
  private final List<Term> inputs;

  Termination(Encoder encoder, Recursion recursion) {
    this.encoder = encoder;
    this.terms = encoder.terms;
    this.recursion = recursion;
    inputs =
        recursion.inputTypes().stream()
            .map(type -> encoder.terms.intermediate("input", type))
            .toList();
  }

  @Nullable Proof prove() {
    Function function = recursion.function();
    int arity = function.parameters().size();
    PathCondition reach = PathCondition.recorded(terms);
    EncodingPass pass =
        new EncodingPass(
            encoder,
            variable -> Encoded.of(inputs.get(arity + recursion.reads().indexOf(variable))),
            reach);
    pass.calls.study(function);
    Encoded body =
        pass.encodeBody(
            function,
            inputs.stream()
                .limit(arity)
                .map(input -> new EncodingPass.Bound(Encoded.of(input), null))
                .toList());
    if (!pass.calls.isComplete()) {
      return null;
    }
    List<PathCondition.Arrival> calls =
        reach.arrivals().stream()
            .filter(arrival -> arrival.event() instanceof PathCondition.Recursing)
            .toList();
    try (Solver solver = new Solver(encoder.budget.atMost(Limit.SOLVER_TIME, MILLIS_FOR_EACH))) {
      Term hypothesis = pass.calls.hypothesis();
      for (boolean guarded : new boolean[] {false, true}) {
        for (Measure measure : measures()) {
          Term natural = isNatural(terms, measure, inputs);
          Term covered = guarded ? natural : terms.truth(true);
          if (never(solver, covered, stalls(calls, measure, guarded ? 0 : FLOOR))) {
            return new Proof(
                terms,
                guarded ? measure : null,
                guarded || never(solver, natural, stalls(calls, measure, 0)) ? measure : null,
                never(solver, covered.and(hypothesis), body.has().not()));
          }
        }
      }
    }
    return null;
  }

  private static Term isNatural(Terms terms, @Nullable Measure measure, List<Term> inputs) {
    return measure == null ? terms.truth(true) : terms.number(0).le(measure.of(inputs));
  }

  private static boolean never(Solver solver, Term given, Term condition) {
    return solver.check(given, condition) instanceof Verdict.Impossible;
  }

  /** When some recursive call fails to lower the measure, or takes it under the bound. */
  private Term stalls(List<PathCondition.Arrival> calls, Measure measure, long bound) {
    List<Term> stalls = new ArrayList<>();
    for (PathCondition.Arrival call : calls) {
      List<Encoded> arguments = ((PathCondition.Recursing) call.event()).arguments();
      List<Term> next = new ArrayList<>(inputs);
      for (int i = 0; i < arguments.size(); i++) {
        next.set(i, arguments.get(i).value());
      }
      Term after = measure.of(next);
      Term lowered = after.le(measure.of(inputs).plus(-1)).and(terms.number(bound).le(after));
      Term given = terms.and(arguments.stream().map(Encoded::has).toList());
      stalls.add(call.when().and(given.and(lowered).not()));
    }
    return terms.or(stalls);
  }

  /** Each input's magnitude, up and down; the sum of all; and the distance between each two. */
  private List<Measure> measures() {
    List<Measure> single = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      int index = i;
      if (magnitude(inputs.get(i)) != null) {
        single.add(values -> Objects.requireNonNull(magnitude(values.get(index))));
      }
    }
    List<Measure> measures = new ArrayList<>(single);
    single.forEach(measure -> measures.add(values -> measure.of(values).times(-1)));
    single.forEach(measure -> measures.add(values -> ArithmeticTerms.abs(measure.of(values))));
    measures.add(
        values ->
            single.stream().map(measure -> measure.of(values)).reduce(terms.number(0), Term::plus));
    for (Measure high : single) {
      single.stream()
          .filter(low -> low != high)
          .forEach(low -> measures.add(values -> high.of(values).minus(low.of(values))));
    }
    return measures.subList(0, Math.min(measures.size(), MOST_MEASURES));
  }

  private static @Nullable Term magnitude(Term input) {
    if (input.type() instanceof Type.ListOf || input.type() == Type.Basic.TEXT) {
      return CompoundTerms.size(input);
    }
    if (input.type() == Type.Basic.DATE) {
      return ArithmeticTerms.dayNumber(input);
    }
    return input.type().isNumber() ? input : null;
  }
}
