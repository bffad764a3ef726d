package org.ruleproof.ui.tryit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;

/**
 * A package with some answers: every value that can be had, and only the inputs that are needed.
 */
final class PackageTrial {
  private final EquationPackage rules;
  private final Map<String, String> answers;
  private final Activation activation;
  private final Map<Input, String> refused = new HashMap<>();
  private final Set<Input> used = new HashSet<>();
  private final Set<Input> awaited = new HashSet<>();

  PackageTrial(EquationPackage rules, Map<String, String> answers, Budget budget) {
    this.rules = rules;
    this.answers = answers;
    activation = new Activation(rules, JavaCode.NONE, budget);
  }

  TrialSheet sheet() {
    rules.inputs().forEach(this::answer);
    List<String> unmet = unmetRequirement();
    List<TrialRow> results =
        rules.equations().stream()
            .map(each -> unmet.isEmpty() ? result(each) : blank(each))
            .toList();
    Stream<TrialRow> inputs =
        rules.inputs().stream()
            .filter(
                input ->
                    !unmet.isEmpty()
                        || used.contains(input)
                        || awaited.contains(input)
                        || answers.containsKey(input.name()))
            .map(this::row);
    return new TrialSheet(rules.name(), Stream.concat(inputs, results.stream()).toList(), unmet);
  }

  /** It would fail every result, so it is told once. */
  private List<String> unmetRequirement() {
    try {
      activation.checkRequires();
      return List.of();
    } catch (RunFailure failure) {
      return List.of(failure.reason());
    }
  }

  private static TrialRow blank(Equation equation) {
    String label = equation.label().isEmpty() ? equation.name() : equation.label();
    return TrialRow.open(TrialField.of(TrialField.Kind.RESULT, equation.name(), label));
  }

  private void answer(Input input) {
    String typed = answers.get(input.name());
    try {
      if (typed != null) {
        activation.update(input, Literals.parse(typed, input.type()));
      }
    } catch (BadValue bad) {
      refused.put(input, String.valueOf(bad.getMessage()));
    }
  }

  private TrialRow result(Equation equation) {
    TrialRow row = blank(equation);
    try {
      Response response = activation.request(List.of(equation));
      used.addAll(activation.used());
      if (response instanceof Response.Prompt prompt) {
        awaited.add(prompt.input());
        return row.with(TrialRow.Standing.IMPOSSIBLE, "")
            .computing("needs " + prompt.input().name());
      }
      return row.computing(activation.known(equation).orElseThrow().display());
    } catch (RunFailure failure) {
      rules.inputs().stream()
          .filter(input -> failure.inputs().containsKey(input.name()))
          .forEach(used::add);
      return row.with(TrialRow.Standing.WRONG, failure.reason());
    }
  }

  private TrialRow row(Input input) {
    TrialRow row = TrialRow.open(TrialField.entry(input.variable(), input.label(), input.range()));
    String refusal = refused.get(input);
    if (refusal != null) {
      return row.with(TrialRow.Standing.WRONG, refusal);
    }
    if (awaited.contains(input)) {
      return row.with(TrialRow.Standing.NEEDED, "");
    }
    return answers.containsKey(input.name())
        ? row
        : row.with(
            TrialRow.Standing.OPEN,
            activation.known(input).map(value -> value.display() + " unless given").orElse(""));
  }
}
