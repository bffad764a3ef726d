package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.logic.solving.QuerySolver;
import org.ruleproof.core.values.Type;

/**
 * Answers whether some inputs that a run accepts make a condition hold: they lie within their
 * ranges and meet the {@code requires}. The solver hears only of those that bear on the inputs that
 * it mentions, so a question costs its own size and not the package's.
 */
final class InRange implements AutoCloseable {
  private static final int MODELS_KEPT = 8;

  /** That an input lies within its range. */
  private record Confinement(Input input, Term holds) {}

  private final Terms terms;
  private final Budget budget;
  private final Map<Term, Confinement> ranges = new LinkedHashMap<>();
  private final Map<Term, Input> inputs = new HashMap<>();
  private final List<Term> lists;
  private final List<Claim> requires;
  private final List<Term> required;
  private final RequiresIndex index;
  private final IntervalArithmetic intervals = new IntervalArithmetic();
  private final Deque<Model> models = new ArrayDeque<>();
  private final QuerySolver solver;
  private @Nullable Constraints stepwise;

  InRange(
      EquationPackage rules,
      SymbolicRun symbolic,
      RequiresIndex index,
      Terms terms,
      Budget budget) {
    this.index = index;
    requires = rules.requires();
    required = symbolic.required();
    index.inputs().forEach(input -> inputs.put(symbolic.value(input).value(), input));
    lists =
        rules.inputs().stream()
            .map(input -> symbolic.value(input).value())
            .filter(term -> term.kind() == TermKind.VARIABLE && term.type() instanceof Type.ListOf)
            .toList();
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

  /** A model may give inputs that the condition does not mention values that a run refuses. */
  Verdict ask(Term condition) {
    return ask(condition, required.size());
  }

  /** The same for a run that has checked only the first so many {@code requires}. */
  Verdict ask(Term condition, int checked) {
    budget.check();
    if (intervals.refutes(condition)) {
      return new Verdict.Impossible(List.of());
    }
    Term inRange = terms.and(assumptions(List.of(condition), checked).keySet());
    for (Model model : models) {
      if (model.holds(inRange) && model.holds(condition)) {
        return new Verdict.Possible(model);
      }
    }
    Verdict verdict = solver.check(List.of(inRange, condition));
    if (verdict instanceof Verdict.Possible possible && hasShortLists(possible.model())) {
      models.push(possible.model());
      if (models.size() > MODELS_KEPT) {
        models.removeLast();
      }
    }
    return verdict;
  }

  /** A model that had to be long would make a needlessly long example of the next question. */
  private boolean hasShortLists(Model model) {
    return lists.stream()
        .allMatch(list -> TermSemantics.size(model.valueOf(list)) <= UnrolledElements.UNROLLED);
  }

  /**
   * The same for a condition that can most likely hold, and of which no example is wanted. It is
   * sought by repairing the values that met the last.
   */
  Verdict askNext(Term condition) {
    return askNext(condition, required.size());
  }

  Verdict askNext(Term condition, int checked) {
    if (!condition.isPropositional() && intervals.refutes(condition)) {
      return new Verdict.Impossible(List.of());
    }
    if (stepwise == null) {
      Stream<Term> confined = ranges.values().stream().map(Confinement::holds);
      stepwise =
          new Constraints(terms, Stream.concat(confined, required.stream()).toList(), budget);
    }
    BitSet inForce = new BitSet();
    inForce.set(0, ranges.size() + checked);
    return stepwise.check(condition, inForce);
  }

  /**
   * A minimal set of the ranges, {@code requires} and other facts that forbids the condition, if
   * they do.
   */
  Optional<List<Cause>> forbidding(Term condition, Map<Term, Cause> facts) {
    return forbidding(condition, facts, required.size());
  }

  Optional<List<Cause>> forbidding(Term condition, Map<Term, Cause> facts, int checked) {
    Map<Term, Cause> all =
        assumptions(Stream.concat(Stream.of(condition), facts.keySet().stream()).toList(), checked);
    facts.forEach(all::putIfAbsent);
    return solver.explain(List.of(condition), List.copyOf(all.keySet()))
            instanceof Verdict.Impossible proof
        ? Optional.of(proof.core().stream().map(term -> requireNonNull(all.get(term))).toList())
        : Optional.empty();
  }

  /** That the inputs which the condition mentions lie within their ranges. */
  Term rangesOf(Term condition) {
    return terms.and(assumptions(List.of(condition), 0).keySet());
  }

  /** The ranges and {@code requires} that bear on the conditions. */
  private Map<Term, Cause> assumptions(List<Term> conditions, int checked) {
    int[] bearing =
        checked == 0
            ? new int[0]
            : index.bearingOn(inputsIn(conditions), checked).stream().toArray();
    List<Term> all = new ArrayList<>(conditions);
    Arrays.stream(bearing).mapToObj(required::get).forEach(all::add);
    Map<Term, Cause> assumed = new LinkedHashMap<>();
    rangesIn(all).forEach(range -> assumed.put(range.holds(), Cause.at(range.input().place())));
    for (int each : bearing) {
      assumed.putIfAbsent(required.get(each), Cause.at(requires.get(each).place()));
    }
    return assumed;
  }

  private List<Input> inputsIn(List<Term> conditions) {
    return ConeOfInfluence.withFacts(conditions).stream()
        .map(inputs::get)
        .filter(Objects::nonNull)
        .toList();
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
