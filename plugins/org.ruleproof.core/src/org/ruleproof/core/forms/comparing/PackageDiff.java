package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.analysis.SymbolicRun;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/**
 * Compares the equations that two packages both have, on all inputs that both accept. A run that
 * fails differs from one that gives a value.
 */
public final class PackageDiff {
  private static final int MOST_EXAMPLES = 10;

  private final EquationPackage older;
  private final EquationPackage newer;
  private final JavaCode java;
  private final Budget budget;
  private final Map<String, Difference.Example> examples = new LinkedHashMap<>();
  private final Map<String, Finding> undecided = new LinkedHashMap<>();

  private PackageDiff(EquationPackage older, EquationPackage newer, JavaCode java, Budget budget) {
    this.older = older;
    this.newer = newer;
    this.java = java;
    this.budget = budget;
  }

  public static Difference between(
      EquationPackage older, EquationPackage newer, JavaCode java, Budget budget) {
    PackageDiff diff = new PackageDiff(older, newer, java, budget);
    diff.compare("");
    for (Input input : newer.inputs()) {
      if (older.definition(input.name()).orElse(null) instanceof Input was
          && mayDiffer(was, input)) {
        diff.compare(input.name());
      }
    }
    diff.undecided.keySet().removeAll(diff.examples.keySet());
    Difference.Relation relation =
        !diff.examples.isEmpty()
            ? Difference.Relation.DIFFERENT
            : diff.undecided.isEmpty() ? Difference.Relation.SAME : Difference.Relation.UNDECIDED;
    return new Difference(
        relation, List.copyOf(diff.examples.values()), List.copyOf(diff.undecided.values()));
  }

  /** Whether both have defaults that are not plainly the same. */
  private static boolean mayDiffer(Input was, Input now) {
    return was.value() != null
        && now.value() != null
        && !(was.value() instanceof Expr.Constant a
            && now.value() instanceof Expr.Constant b
            && a.value().equals(b.value()));
  }

  /** Compares with every input given, but for the one of this name, which keeps its default. */
  private void compare(String defaulted) {
    Terms terms = new Terms();
    Encoder encoder = new Encoder(terms, Encoder.Faults.FAIL, budget);
    Map<String, Term> given = new HashMap<>();
    List<Term> accepted = new ArrayList<>();
    Function<Input, Optional<Term>> inputs =
        input ->
            input.name().equals(defaulted)
                ? Optional.empty()
                : Optional.of(shared(input, terms, given, accepted));
    SymbolicRun was = new SymbolicRun(older, encoder, inputs);
    SymbolicRun now = new SymbolicRun(newer, encoder, inputs);
    accepted.addAll(was.ranges().values());
    accepted.addAll(now.ranges().values());
    try (Constraints constraints = new Constraints(terms, accepted, budget)) {
      for (Equation equation : newer.equations()) {
        if (examples.size() < MOST_EXAMPLES
            && !examples.containsKey(equation.name())
            && older.definition(equation.name()).orElse(null) instanceof Equation former
            && !was.value(former).equals(now.value(equation))) {
          Term alike = ValueMapping.alike(was.value(former), now.value(equation), equation.type());
          note(constraints.check(alike.not(), constraints.all()), was, now, former, equation);
        }
      }
    }
  }

  /** Inputs of one name are one value, unless their types have none in common. */
  private static Term shared(
      Input input, Terms terms, Map<String, Term> given, List<Term> accepted) {
    Term first = given.computeIfAbsent(input.name(), name -> terms.variable(name, input.type()));
    Encoded converted = ValueMapping.convert(Encoded.of(first), input.type());
    if (converted.has().isFalse()) {
      return terms.variable(input.name(), input.type());
    }
    accepted.add(converted.has());
    return converted.value();
  }

  private void note(
      Verdict verdict, SymbolicRun was, SymbolicRun now, Equation former, Equation latter) {
    String name = latter.name();
    String reason = verdict instanceof Verdict.Unknown unknown ? unknown.reason() : null;
    if (verdict instanceof Verdict.Possible possible) {
      Map<String, Value> answers = new LinkedHashMap<>();
      Optional<Value> before = run(older, former, was.inputsIn(possible.model()), answers);
      Optional<Value> after = run(newer, latter, now.inputsIn(possible.model()), answers);
      if (before.isPresent()
          && after.isPresent()
          && !before.get().toString().equals(after.get().toString())) {
        String remark =
            "`" + name + "` was " + worded(before.get()) + " and is " + worded(after.get());
        examples.put(name, new Difference.Example(answers, remark, List.of()));
        return;
      }
      reason = "the inputs that the solver found could not be confirmed by a run";
    }
    if (reason != null
        && !DefinitionText.of(older, former).sameAs(DefinitionText.of(newer, latter))) {
      undecided.put(
          name, Finding.undecided(latter.place(), name, "`" + name + "` is unchanged", reason));
    }
  }

  private static String worded(Value result) {
    return result == Value.ABSENT ? "a failed run" : result.toString();
  }

  /**
   * The equation's value, {@link Value#ABSENT} if the run fails, or nothing if it cannot be tried.
   * Notes the inputs that it asks for.
   */
  private Optional<Value> run(
      EquationPackage rules, Definition wanted, Map<Input, Value> inputs, Map<String, Value> used) {
    Activation activation = new Activation(rules, java, budget);
    inputs.forEach(activation::update);
    try {
      Response response = activation.request(List.of(wanted));
      activation.used().stream()
          .filter(inputs::containsKey)
          .forEach(input -> used.put(input.name(), inputs.get(input)));
      return response instanceof Response.Result result
          ? Optional.ofNullable(result.values().get(wanted.name()))
          : Optional.empty();
    } catch (RunFailure failure) {
      inputs.forEach((input, value) -> used.put(input.name(), value));
      return failure
          .fault()
          .filter(f -> f.reason() != Fault.Reason.EXTERNAL)
          .map(f -> Value.ABSENT);
    }
  }
}
