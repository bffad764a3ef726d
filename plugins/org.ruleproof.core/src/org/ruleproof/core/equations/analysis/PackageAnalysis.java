package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

/** What the checks of one package share: its encoding for any inputs in range, and its solvers. */
final class PackageAnalysis implements AutoCloseable {
  /** Something that can be asked for, and what computing it may do. */
  record Root(Definition definition, InstrumentedEncoding explored) {}

  /** A root, and how many {@code requires} are known to hold wherever it is evaluated. */
  record Stage(Root root, int checked) {}

  final EquationPackage rules;
  final Terms terms = new Terms();
  final SymbolicRun symbolic;
  final RequiresIndex requires;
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
    requires = new RequiresIndex(rules);
    inRange = new InRange(rules, symbolic, requires, terms, options.budget());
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

  /** That of another package, with the same options. */
  PackageAnalysis of(EquationPackage other) {
    return new PackageAnalysis(other, options);
  }

  Budget budget() {
    return options.budget();
  }

  /** The equations and defaults. */
  List<Root> definitions() {
    return definitions;
  }

  List<Root> ensures() {
    return ensures;
  }

  /** The {@code requires} of this index, to be asked for as an equation. */
  Root requirement(int index) {
    return new Root(rules.asEquation(rules.requires().get(index)), symbolic.requirement(index));
  }

  /** That the {@code requires} of these indexes hold. */
  Term allHold(BitSet indexes) {
    return terms.and(
        indexes.stream().mapToObj(each -> symbolic.requirement(each).result().holds()).toList());
  }

  /** The equations, defaults and {@code ensures}. */
  List<Root> roots() {
    return Stream.concat(definitions.stream(), ensures.stream()).toList();
  }

  /** The roots and the {@code requires}. */
  List<Stage> stages() {
    return Stream.concat(
            roots().stream()
                .map(
                    root ->
                        new Stage(
                            root, requires.checkedBefore(root.definition().variable().place()))),
            IntStream.range(0, requires.size())
                .mapToObj(index -> new Stage(requirement(index), index)))
        .toList();
  }

  /** Computes the root from the model's inputs. If it is a default, that input is left out. */
  Replay replay(Model model, Definition root) {
    return replay(model, root, requires.size(), options.budget());
  }

  /** The same in a run that checks only the first so many {@code requires}. */
  Replay replay(Model model, Definition root, int checked, Budget budget) {
    Set<Input> behind = new LinkedHashSet<>(rules.inputsBehind(requireNonNull(root.value())));
    rules.ensures().stream()
        .filter(claim -> claim.place().equals(root.place()))
        .flatMap(Claim::expressions)
        .forEach(part -> behind.addAll(rules.inputsBehind(part)));
    Map<Input, Value> inputs = new LinkedHashMap<>();
    behind.forEach(input -> inputs.put(input, valueIn(model, input)));
    BitSet bearing = requires.bearingOn(behind, checked);
    BitSet open = (BitSet) bearing.clone();
    while (!open.isEmpty()) {
      BitSet group = requires.groupOf(open.nextSetBit(0), checked);
      open.andNot(group);
      Model meeting = meeting(group, model);
      group.stream()
          .forEach(
              each ->
                  requires
                      .inputsOf(each)
                      .forEach(input -> inputs.put(input, valueIn(meeting, input))));
    }
    inputs.keySet().removeIf(root::equals);
    List<Claim> claims = bearing.stream().mapToObj(rules.requires()::get).toList();
    return Replay.of(new Activation(rules, claims, options.java(), budget), inputs, List.of(root));
  }

  /**
   * The model; or if it does not meet some {@code requires}, which the solver then was not told,
   * one that does.
   */
  private Model meeting(BitSet group, Model model) {
    Term required = allHold(group);
    boolean meets = model.holds(required) && model.holds(inRange.rangesOf(required));
    return !meets && inRange.ask(required, 0) instanceof Verdict.Possible other
        ? other.model()
        : model;
  }

  /**
   * The value; or if it is out of range, and so was of no concern to the solver, one that is not.
   */
  private Value valueIn(Model model, Input input) {
    Value value = model.valueOf(symbolic.value(input).value());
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
