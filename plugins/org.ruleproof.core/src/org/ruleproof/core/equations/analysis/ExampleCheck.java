package org.ruleproof.core.equations.analysis;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Example;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/** {@code failed-example}: runs an example, and says what came out in place of what it expects. */
public final class ExampleCheck {
  private final EquationPackage rules;
  private final Example example;
  private final Activation activation;
  private final boolean lacksJava;

  private ExampleCheck(EquationPackage rules, Example example, CheckOptions options) {
    this.rules = rules;
    this.example = example;
    lacksJava = options.java().isEmpty();
    activation = Replay.activate(rules, options);
  }

  /** Runs each example of the package. */
  public static List<Finding> of(EquationPackage rules, CheckOptions options) {
    return rules.examples().stream()
        .flatMap(example -> new ExampleCheck(rules, example, options).findings().stream())
        .toList();
  }

  private List<Finding> findings() {
    try {
      example.settings().forEach(activation::update);
      activation.checkRequires();
    } catch (RunFailure failure) {
      return List.of(failed(example.place(), failure));
    } catch (BadValue bad) {
      return List.of(failed(example.place(), "cannot be run: " + bad.getMessage()));
    }
    return example.expectations().stream().map(this::check).flatMap(Optional::stream).toList();
  }

  private Optional<Finding> check(Claim claim) {
    Replay run = Replay.of(activation, List.of(rules.asEquation(claim)));
    RunFailure failure = run.failure();
    if (run.missing() != null) {
      return Optional.of(failed(claim.place(), "needs a value for `" + run.missing().name() + "`"));
    }
    if (failure == null) {
      return run.refutation()
          .map(
              step ->
                  failed(
                      claim.place(),
                      "expects "
                          + claim.condition().place().quoted()
                          + ", but "
                          + actual(claim, step)));
    }
    return Optional.of(failed(claim.place(), failure));
  }

  private Finding failed(Span place, RunFailure failure) {
    if (lacksJava
        && failure.fault().filter(fault -> fault.reason() == Fault.Reason.EXTERNAL).isPresent()) {
      return Finding.undecided(place, example.title(), title() + " holds", failure.reason());
    }
    return failed(place, "fails on line " + failure.place().line() + ": " + failure.reason());
  }

  /** The sides of a comparison that are not literals; else the variables that were read. */
  private String actual(Claim claim, DerivationStep step) {
    Map<String, Value> shown = new LinkedHashMap<>();
    if (claim.condition() instanceof Expr.Apply comparison
        && comparison.operator() instanceof Comparison) {
      for (Expr side : comparison.parts()) {
        Value value = activation.valueOf(side).orElseThrow();
        if (!(side instanceof Expr.Constant) && !side.place().text().equals(value.toString())) {
          shown.put(side.place().quoted(), value);
        }
      }
    } else {
      step.used().forEach((name, value) -> shown.put("`" + name + "`", value));
    }
    return shown.isEmpty()
        ? "that is false"
        : shown.entrySet().stream()
            .map(each -> each.getKey() + " is " + each.getValue())
            .collect(joining(" and "));
  }

  private Finding failed(Span place, String problem) {
    return Finding.of(Code.FAILED_EXAMPLE, place, example.title(), title() + " " + problem);
  }

  private String title() {
    return "the example " + Spelling.text(example.title());
  }
}
