package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Criteria;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.analysis.SolutionSearch.Unconfirmed;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Runs a package backwards, reading it as the paper's open sentence (section 3.3): finds inputs for
 * which some equations have given values. An input that is not given, wanted or named by the
 * criteria has its default, or else may be anything in its range.
 */
public final class InverseSolver implements SolutionSearch.Runs {
  private final EquationPackage rules;
  private final Map<Definition, Value> given;
  private final @Nullable Definition objective;
  private final Set<Variable> named = new HashSet<>();
  private final JavaCode java;
  private final Budget budget;
  private final Terms terms = new Terms();
  private final SymbolicRun symbolic;
  private List<Definition> wanted;

  private InverseSolver(
      EquationPackage rules,
      Map<Definition, Value> given,
      List<Definition> wanted,
      Criteria criteria,
      JavaCode java,
      Budget budget) {
    this.rules = rules;
    this.given = new LinkedHashMap<>(given);
    this.wanted = wanted;
    this.java = java;
    this.budget = budget;
    if (criteria.condition() != null) {
      this.given.put(criterion(criteria.condition()), Value.TRUE);
    }
    objective = criteria.objective() == null ? null : criterion(criteria.objective());
    symbolic = new SymbolicRun(rules, new Encoder(terms, Encoder.Faults.FAIL, budget), this::term);
  }

  /**
   * Solves.
   *
   * @param given values of inputs and of equations
   * @param wanted if none, the open inputs that the first answer needs
   * @param criteria each of which reads one equation of the package, and does no more
   * @throws BadValue if a given input is out of its range
   */
  public static Solution solve(
      EquationPackage rules,
      Map<Definition, Value> given,
      List<Definition> wanted,
      Criteria criteria,
      JavaCode java,
      Budget budget) {
    return new InverseSolver(rules, given, wanted, criteria, java, budget)
        .solve(criteria.maximize());
  }

  private Definition criterion(Expr read) {
    Definition equation = rules.definitions().get(((Expr.Read) read).variable().slot());
    Exprs.walk(
        requireNonNull(equation.value()),
        part -> {
          // A call of a package also reads the inputs that it passes on unnamed.
          if (part instanceof Expr.Read use
              && use.place().text().replace("`", "").equals(use.variable().name())) {
            named.add(use.variable());
          }
        });
    return equation;
  }

  private Optional<Term> term(Input input) {
    Value value = given.get(input);
    if (value != null) {
      return Optional.of(terms.constant(input.admit(value), input.type()));
    }
    if (input.value() != null && !wanted.contains(input) && !named.contains(input.variable())) {
      return Optional.empty();
    }
    // The answer to `x * 3 = 1` is a third, though nobody could type it.
    return Optional.of(
        input.type() == Basic.DECIMAL
            ? terms.intermediate(input.name(), input.type())
            : terms.variable(input.name(), input.type()));
  }

  private Solution solve(boolean maximize) {
    List<Term> conditions = new ArrayList<>(symbolic.ranges().values());
    conditions.addAll(symbolic.required());
    given.forEach((variable, value) -> conditions.add(is(variable, value)));
    sought().forEach(variable -> conditions.add(symbolic.value(variable).has()));
    Term measure = objective == null ? null : symbolic.value(objective).value();
    return SolutionSearch.solve(this, conditions, measure, maximize, budget);
  }

  private Stream<Definition> sought() {
    return Stream.concat(wanted.stream(), Stream.ofNullable(objective));
  }

  @Override
  public Solution.Answer confirm(Model model, Solution.@Nullable Answer other) throws Unconfirmed {
    Replay run =
        Replay.of(
            new Activation(rules, java, budget),
            symbolic.inputsIn(model),
            Stream.concat(given.keySet().stream(), sought()).toList());
    if (!bearsOut(run)) {
      throw new Unconfirmed(run.doubt());
    }
    if (wanted.isEmpty()) {
      Set<String> needed = run.inputs().keySet();
      wanted =
          rules.definitions().stream()
              .filter(each -> needed.contains(each.name()) && !given.containsKey(each))
              .toList();
    }
    return answer(run);
  }

  @Override
  public Term isSameAs(Solution.Answer first) {
    return terms.and(
        wanted.stream()
            .map(each -> is(each, requireNonNull(first.values().get(each.name()))))
            .toList());
  }

  private Term is(Definition variable, Value value) {
    Encoded encoded = symbolic.value(variable);
    return encoded.has().and(encoded.value().eq(terms.constant(value, variable.type())));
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
    Map<String, Value> assuming = new LinkedHashMap<>(run.example());
    assuming.keySet().removeAll(values.keySet());
    given.keySet().forEach(each -> assuming.remove(each.name()));
    Map<String, Value> defaults = new LinkedHashMap<>();
    for (DerivationStep step : run.steps()) {
      if (step.definition() instanceof Input input && !step.given()) {
        defaults.put(input.name(), step.value());
      }
    }
    Value reached = objective == null ? Value.ABSENT : requireNonNull(all.get(objective.name()));
    return new Solution.Answer(values, assuming, defaults, reached);
  }
}
