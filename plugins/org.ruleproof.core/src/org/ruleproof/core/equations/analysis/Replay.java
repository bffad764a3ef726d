package org.ruleproof.core.equations.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Value;

/**
 * A real run on the inputs that a solver or an example chose.
 *
 * @param activation in which it ran
 * @param steps how the variables came about, if they did
 * @param failure why they did not
 * @param missing an input that was needed and not given
 */
record Replay(
    Activation activation,
    List<DerivationStep> steps,
    @Nullable RunFailure failure,
    @Nullable Input missing) {

  static Activation activate(EquationPackage rules, CheckOptions options) {
    return new Activation(rules, options.java(), options.budget());
  }

  /** Runs afresh. An input that a conversion refuses is left out, and is then missing if needed. */
  static Replay of(
      Activation activation, Map<Input, Value> inputs, List<? extends Definition> wanted) {
    inputs.forEach(
        (input, value) -> {
          try {
            activation.update(input, value);
          } catch (BadValue refused) {
            activation.retract(input);
          }
        });
    return of(activation, wanted);
  }

  /** Runs in an activation that has its inputs. */
  static Replay of(Activation activation, List<? extends Definition> wanted) {
    try {
      Input missing =
          activation.request(wanted) instanceof Response.Prompt prompt ? prompt.input() : null;
      return new Replay(
          activation, missing == null ? activation.steps() : List.of(), null, missing);
    } catch (RunFailure failure) {
      return new Replay(activation, List.of(), failure, null);
    }
  }

  /** What each variable that was needed came to. */
  Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    steps.forEach(step -> values.put(step.definition().name(), step.value()));
    return values;
  }

  /** The inputs that were given and needed. */
  Map<String, Value> inputs() {
    if (failure != null) {
      return failure.inputs();
    }
    Map<String, Value> inputs = new LinkedHashMap<>();
    steps.stream()
        .filter(DerivationStep::given)
        .forEach(step -> inputs.put(step.definition().name(), step.value()));
    return inputs;
  }

  /** The inputs to show: those, and the given ones that the {@code requires} read. */
  Map<String, Value> example() {
    Map<String, Value> example = new LinkedHashMap<>(inputs());
    example.putAll(activation.checkedInputs());
    return example;
  }

  /** The last step, if that is a claim that came out false. */
  Optional<DerivationStep> refutation() {
    return steps.stream()
        .reduce((first, second) -> second)
        .filter(step -> step.value() == Value.FALSE);
  }

  Optional<Fault> fault() {
    return Optional.ofNullable(failure).flatMap(RunFailure::fault);
  }

  /** Why the run did not bear the solver out, to follow "could not decide whether ...:". */
  String doubt() {
    return failure != null
        ? "the solver's example could not be run: " + failure.reason()
        : "it depends on an external function, of which the solver knows nothing";
  }
}
