package org.ruleproof.core.equations.run;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/** A run that has no result. The message names the place, the equation and the inputs behind it. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_INPUTS = 12;
  private static final int LONGEST_VALUE = 60;

  private final transient Span place;
  private final String variable;
  private final String problem;
  private final transient Map<String, Value> inputs;
  private final transient @Nullable Fault fault;
  private transient @Nullable Claim requirement;

  RunFailure(
      Span place,
      String variable,
      String problem,
      Map<String, Value> inputs,
      @Nullable Fault fault) {
    super(null, null, false, false);
    this.place = place;
    this.variable = variable;
    this.problem = problem;
    this.inputs = Collections.unmodifiableMap(inputs);
    this.fault = fault;
  }

  /** Of a {@code requires} that is false for these inputs. */
  static RunFailure unmet(Claim claim, Optional<String> message, Map<String, Value> inputs) {
    String problem =
        message.orElseGet(
            () ->
                "the inputs must meet "
                    + claim.condition().place().quoted()
                    + (inputs.isEmpty() ? "" : ", which is false" + listed(inputs)));
    Fault refusal = new Fault(Fault.Reason.REFUSED, problem).at(claim.place());
    return new RunFailure(claim.place(), "", problem, inputs, refusal).whileChecking(claim);
  }

  RunFailure whileChecking(Claim claim) {
    requirement = claim;
    return this;
  }

  /** The {@code requires} that was false or had no value, if that is why the run failed. */
  public Optional<Claim> requirement() {
    return Optional.ofNullable(requirement);
  }

  public Span place() {
    return place;
  }

  /** What went wrong; nothing if the run went past a limit. */
  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  /** The inputs that the failed equation had used, in the order needed. */
  public Map<String, Value> inputs() {
    return inputs;
  }

  /** The message without its place. */
  public String reason() {
    return (variable.isEmpty() ? "" : "cannot compute `" + variable + "`" + listed(inputs) + ": ")
        + problem;
  }

  private static String listed(Map<String, Value> inputs) {
    return inputs.isEmpty()
        ? ""
        : inputs.entrySet().stream()
            .limit(MOST_INPUTS)
            .map(input -> input.getKey() + " = " + shortened(input.getValue().toString()))
            .collect(joining(", ", " for ", inputs.size() > MOST_INPUTS ? ", ..." : ""));
  }

  @Override
  public String getMessage() {
    return place + ": " + reason();
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }
}
