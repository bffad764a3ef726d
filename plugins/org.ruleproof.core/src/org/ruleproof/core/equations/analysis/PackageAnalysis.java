package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PlainValues;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Value;

/** What the checks of one package share: its encoding for any inputs in range, and its solvers. */
final class PackageAnalysis implements AutoCloseable {
  /** Something that can be asked for, and what computing it may do. */
  record Root(Definition definition, InstrumentedEncoding explored) {}

  final EquationPackage rules;
  final Terms terms = new Terms();
  final SymbolicRun symbolic;
  final InRange inRange;
  private final CheckOptions options;
  private final List<Root> definitions = new ArrayList<>();
  private final List<Root> ensures = new ArrayList<>();

  PackageAnalysis(EquationPackage rules, CheckOptions options) {
    this.rules = rules;
    this.options = options;
    Encoder encoder = new Encoder(terms, Encoder.Faults.FAIL, options.budget());
    symbolic =
        new SymbolicRun(
            rules, encoder, input -> Optional.of(terms.variable(input.name(), input.type())));
    inRange = new InRange(symbolic, terms, options.budget());
    for (Definition definition : rules.definitions()) {
      symbolic
          .explored(definition)
          .ifPresent(explored -> definitions.add(new Root(definition, explored)));
    }
    rules.ensures().forEach(claim -> ensures.add(root(claim)));
  }

  Root root(Claim claim) {
    return new Root(rules.asEquation(claim), symbolic.explore(claim.condition(), Map.of()));
  }

  Budget budget() {
    return options.budget();
  }

  List<Root> ensures() {
    return ensures;
  }

  /** The equations, defaults and {@code ensures}. */
  List<Root> roots() {
    return Stream.concat(definitions.stream(), ensures.stream()).toList();
  }

  /** Computes the root from the model's inputs. If it is a default, that input is left out. */
  Replay replay(Model model, Definition root) {
    return replay(model, root, options.budget());
  }

  Replay replay(Model model, Definition root, Budget budget) {
    Map<Input, Value> inputs = new LinkedHashMap<>();
    for (int node : rules.dependencies().behind(requireNonNull(root.value()))) {
      if (node < rules.definitions().size()
          && rules.definitions().get(node) instanceof Input input) {
        inputs.put(input, admissible(input, model.valueOf(symbolic.value(input).value())));
      }
    }
    return Replay.of(new Activation(rules, options.java(), budget), inputs, List.of(root));
  }

  /**
   * The value; or if it is out of range, and so was of no concern to the solver, one that is not.
   */
  private static Value admissible(Input input, Value value) {
    return input.refinement().admits(value)
        ? value
        : PlainValues.within(input.refinement(), input.type());
  }

  /** The name of the function or variable in whose text a place lies. */
  String owner(Span place, Definition root) {
    return root.place().encloses(place)
        ? root.name()
        : rules.functions().stream()
            .filter(function -> function.body() != null && function.body().place().encloses(place))
            .map(Function::name)
            .findFirst()
            .orElse(root.name());
  }

  /** Names the heir in which something inherited goes wrong: all heirs share its place. */
  Finding placed(Finding finding) {
    return rules.owns(finding.place())
        ? finding
        : finding.saying("in `" + rules.name() + "`, " + finding.message());
  }

  @Override
  public void close() {
    inRange.close();
  }
}
