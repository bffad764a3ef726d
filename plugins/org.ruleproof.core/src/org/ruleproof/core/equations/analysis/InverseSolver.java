package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Runs a package backwards, reading it as the paper's open sentence (section 3.3): finds inputs for
 * which some equations have given values. An input that is neither given nor wanted has its
 * default, or else may be anything in its range.
 */
public final class InverseSolver {
  private final EquationPackage rules;
  private final Map<Definition, Value> given;
  private final JavaCode java;
  private final Budget budget;
  private final Terms terms = new Terms();
  private final SymbolicRun symbolic;
  private List<Definition> wanted;

  private InverseSolver(
      EquationPackage rules,
      Map<Definition, Value> given,
      List<Definition> wanted,
      JavaCode java,
      Budget budget) {
    this.rules = rules;
    this.given = given;
    this.wanted = wanted;
    this.java = java;
    this.budget = budget;
    symbolic = new SymbolicRun(rules, new Encoder(terms, Encoder.Faults.FAIL, budget), this::term);
  }

  /**
   * Solves.
   *
   * @param given values of inputs and of equations
   * @param wanted if none, the open inputs that the first answer needs
   * @throws BadValue if a given input is out of its range
   */
  public static Solution solve(
      EquationPackage rules,
      Map<Definition, Value> given,
      List<Definition> wanted,
      JavaCode java,
      Budget budget) {
    try (Solver solver = new Solver(budget)) {
      return new InverseSolver(rules, given, wanted, java, budget).solve(solver);
    }
  }

  private Optional<Term> term(Input input) {
    Value value = given.get(input);
    if (value != null) {
      return Optional.of(terms.constant(input.admit(value), input.type()));
    }
    if (input.value() != null && !wanted.contains(input)) {
      return Optional.empty();
    }
    // The answer to `x * 3 = 1` is a third, though nobody could type it.
    return Optional.of(
        input.type() == Basic.DECIMAL
            ? terms.intermediate(input.name(), input.type())
            : terms.variable(input.name(), input.type()));
  }

  private Solution solve(Solver solver) {
    symbolic.ranges().values().forEach(solver::add);
    given.forEach((variable, value) -> solver.add(is(variable, value)));
    wanted.forEach(variable -> solver.add(symbolic.value(variable).has()));
    Verdict first = solver.check();
    if (!(first instanceof Verdict.Possible possible)) {
      return first instanceof Verdict.Unknown unknown
          ? new Solution.Undecided(unknown.reason())
          : new Solution.None();
    }
    Replay run = replay(possible.model());
    if (!bearsOut(run)) {
      return new Solution.Undecided(run.doubt());
    }
    if (wanted.isEmpty()) {
      Set<String> needed = run.inputs().keySet();
      wanted =
          rules.definitions().stream()
              .filter(each -> needed.contains(each.name()) && !given.containsKey(each))
              .toList();
    }
    return withUniqueness(answer(run), solver);
  }

  private Solution withUniqueness(Solution.Answer answer, Solver solver) {
    Term same =
        terms.and(
            wanted.stream()
                .map(each -> is(each, requireNonNull(answer.values().get(each.name()))))
                .toList());
    Verdict second = solver.check(same.not());
    if (second instanceof Verdict.Possible possible) {
      Replay run = replay(possible.model());
      return bearsOut(run) && !answer(run).values().equals(answer.values())
          ? new Solution.Several(answer, answer(run))
          : new Solution.AtLeastOne(answer, run.doubt());
    }
    return second instanceof Verdict.Unknown unknown
        ? new Solution.AtLeastOne(answer, unknown.reason())
        : new Solution.Unique(answer);
  }

  private Term is(Definition variable, Value value) {
    Encoded encoded = symbolic.value(variable);
    return encoded.has().and(encoded.value().eq(terms.constant(value, variable.type())));
  }

  private Replay replay(Model model) {
    return Replay.of(
        new Activation(rules, java, budget),
        symbolic.inputsIn(model),
        Stream.concat(given.keySet().stream(), wanted.stream()).toList());
  }

  private boolean bearsOut(Replay run) {
    Map<String, Value> values = run.values();
    return run.failure() == null
        && run.missing() == null
        && given.entrySet().stream()
            .allMatch(
                each ->
                    each.getKey() instanceof Input
                        || each.getValue().equals(values.get(each.getKey().name())));
  }

  private Solution.Answer answer(Replay run) {
    Map<String, Value> all = run.values();
    Map<String, Value> values = new LinkedHashMap<>();
    wanted.forEach(each -> values.put(each.name(), requireNonNull(all.get(each.name()))));
    Map<String, Value> assuming = new LinkedHashMap<>(run.inputs());
    assuming.keySet().removeAll(values.keySet());
    given.keySet().forEach(each -> assuming.remove(each.name()));
    return new Solution.Answer(values, assuming);
  }
}
