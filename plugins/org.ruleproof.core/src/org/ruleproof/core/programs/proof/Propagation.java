package org.ruleproof.core.programs.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.programs.proof.Context.Premise;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Contract.Clause;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.SiblingOrder;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.programs.tree.Using;

/**
 * Propagates assertions up one entry's tree, by the paper's (7') and (8'), and collects what has to
 * be shown on the way. An action gives its body, and a called node only its contract.
 */
final class Propagation {
  private final Trees trees;
  private final CallGraph calls;
  private final Terms terms;
  private final Encoder encoder;
  private final Obligations found;
  private final InputOrigin origin;

  private Propagation(
      Goal goal, Trees trees, CallGraph calls, Encoder encoder, Predicate<Variable> raw) {
    this.trees = trees;
    this.calls = calls;
    this.encoder = encoder;
    this.terms = encoder.terms();
    // What a person types is narrower than what a caller may pass, such as a third.
    boolean typed = trees.main().orElse(null) == goal && !calls.isRecursive(goal);
    List<Term> inputs =
        goal.inputs().stream()
            .map(input -> typed ? terms.variable(input.name(), input.type()) : fresh(input))
            .toList();
    this.found = new Obligations(goal, inputs);
    this.origin = found.origin(raw);
  }

  /** {@code raw} tells the inputs whose conversion may fail: see {@link RawInputs}. */
  static Obligations of(
      Goal goal, Trees trees, CallGraph calls, Encoder encoder, Predicate<Variable> raw) {
    Propagation propagation = new Propagation(goal, trees, calls, encoder, raw);
    List<Term> inputs = propagation.found.inputs();
    Context context = Context.empty(propagation.terms);
    List<Premise> premises = propagation.requires(goal, inputs);
    for (int i = 0; i < premises.size(); i++) {
      if (trees.main().orElse(null) == goal) {
        propagation.admit(goal.contract().requires().get(i), context);
      }
      context = propagation.pass(premises.get(i), context);
    }
    Context required = context;
    goal.match(
        node -> propagation.inside(node, inputs, required),
        action -> propagation.alone(action, inputs, required),
        lemma -> propagation.alone(lemma, inputs, required));
    return propagation.found;
  }

  /** The program's own {@code requires} is evaluated for any inputs, so it too must not fault. */
  private void admit(Clause clause, Context context) {
    for (FaultCondition hazard : explore(clause.expression(), found.inputs()).hazards()) {
      FaultClaim.against(hazard.reason(), hazard.place(), true)
          .filter(FaultClaim::countsInRequires)
          .ifPresent(claim -> oblige(claim, context, hazard.reached()));
    }
  }

  private NodeAssertion alone(Action action, List<Term> inputs, Context context) {
    NodeAssertion outcome = perform(action, inputs, context, trees.standsAlone(action));
    ensure(action, inputs, context, outcome);
    return outcome;
  }

  private NodeAssertion alone(Lemma lemma, List<Term> inputs, Context context) {
    NodeAssertion outcome = atStart(lemma, inputs, context);
    ensure(lemma, inputs, context, outcome);
    return outcome;
  }

  /** If it is not {@code checked}, faults are left to be found where the action is used. */
  private NodeAssertion perform(
      Action action, List<Term> inputs, Context context, boolean checked) {
    NodeAssertion lemmas = atStart(action, inputs, context);
    NodeAssertion done = body(action, inputs, checked ? context.knowing(lemmas) : null).and(lemmas);
    List<Term> values = Stream.concat(inputs.stream(), done.outputs().stream()).toList();
    return atEnd(action, byName(action.signature().variables(), values), context, done);
  }

  /** What the lemmas give that a goal uses on its inputs alone. */
  private NodeAssertion atStart(Goal goal, List<Term> inputs, Context context) {
    NodeAssertion known = NodeAssertion.ofAll(List.of(), List.of(), terms);
    for (Using use : goal.contract().using()) {
      if (use.isAtStartOf(goal)) {
        known = known.and(instance(use, byName(goal.inputs(), inputs), context.knowing(known)));
      }
    }
    return known;
  }

  /** The outcome, and what the other lemmas give. */
  private NodeAssertion atEnd(
      Goal goal, Map<String, Term> values, Context context, NodeAssertion outcome) {
    NodeAssertion known = outcome;
    for (Using use : goal.contract().using()) {
      if (!use.isAtStartOf(goal)) {
        known = known.and(instance(use, values, context.knowing(known)));
      }
    }
    return known;
  }

  /** A lemma is used like a call, but only where its condition holds and it has its arguments. */
  private NodeAssertion instance(Using use, Map<String, Term> values, Context context) {
    NodeSignature site = use.instance();
    List<Term> read = valuesOf(site.inputs(), values);
    List<Encoded> arguments = site.arguments().stream().map(each -> encode(each, read)).toList();
    Term applies = terms.and(arguments.stream().map(Encoded::has).toList());
    if (use.condition() != null) {
      applies = encode(use.condition(), read).holds().and(applies);
    }
    NodeAssertion given =
        achieve(site, trees.target(use), values(arguments), context.knowing(applies));
    return new NodeAssertion(List.of(), applies.implies(given.holds()), given.trusted());
  }

  /** A node as its parent sees it. */
  private NodeAssertion achieve(Node site, List<Term> inputs, Context context) {
    List<Term> arguments =
        new ArrayList<>(site.signature().arguments().isEmpty() ? inputs : List.of());
    Term has = terms.truth(true);
    for (Expr argument : site.signature().arguments()) {
      Encoded value = evaluate(argument, inputs, context.knowing(has));
      arguments.add(value.value());
      has = has.and(value.has());
    }
    return achieve(site.signature(), trees.target(site), arguments, context.knowing(has)).and(has);
  }

  private NodeAssertion achieve(
      NodeSignature site, Goal target, List<Term> arguments, Context context) {
    List<Term> inputs = widened(arguments, target.inputs());
    List<Premise> required = requires(target, inputs);
    Context met = context;
    for (int i = 0; i < required.size(); i++) {
      ProofClaim claim =
          GoalClaim.of(GoalClaim.Kind.REQUIRES, site, target.contract().requires().get(i));
      oblige(claim, met, required.get(i).holds().not());
      met = met.given(List.of(required.get(i)));
    }
    NodeAssertion outcome;
    if (target instanceof Action action && action.body() != null) {
      outcome = perform(action, inputs, met, true);
    } else if (target instanceof Node node && !trees.isEntry(node)) {
      outcome = inside(node, inputs, met);
    } else {
      descend(site, target, inputs, met);
      outcome = byContract(site, target, inputs);
    }
    return outcome.and(terms.and(required.stream().map(Premise::holds).toList()));
  }

  private NodeAssertion inside(Node node, List<Term> inputs, Context outer) {
    NodeAssertion lemmas = atStart(node, inputs, outer);
    Context context = outer.knowing(lemmas);
    List<NodeAssertion> ways =
        switch (node.kind()) {
          case LEAF -> List.of(achieve(node, inputs, context));
          case AND -> List.of(and(node, inputs, context));
          case OR -> or(node, inputs, context);
        };
    ways.forEach(way -> ensure(node, inputs, context, way));
    if (ways.size() == 1) {
      return ways.get(0).and(lemmas);
    }
    List<Term> outputs = node.outputs().stream().map(this::fresh).toList();
    for (int i = 0; i < outputs.size(); i++) {
      for (NodeAssertion way : ways) {
        terms.addSource(outputs.get(i), way.outputs().get(i));
      }
    }
    Term any =
        terms.or(ways.stream().map(way -> way.holds().and(equal(outputs, way.outputs()))).toList());
    return new NodeAssertion(
            outputs, any, Context.nearest(ways.stream().map(NodeAssertion::trusted).toList()))
        .and(lemmas);
  }

  private NodeAssertion and(Node node, List<Term> inputs, Context context) {
    List<Premise> guards = new ArrayList<>();
    for (Node child : node.children()) {
      guard(child, inputs, context).ifPresent(guards::add);
    }
    Term admitted = terms.and(guards.stream().map(Premise::holds).toList());
    return run(new SiblingOrder(node).inOrder(), node, inputs, context.given(guards)).and(admitted);
  }

  private List<NodeAssertion> or(Node node, List<Term> inputs, Context context) {
    List<NodeAssertion> ways = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    for (Node child : node.children()) {
      Optional<Premise> guard = guard(child, inputs, context);
      Term admitted = guard.map(Premise::holds).orElse(terms.truth(true));
      ways.add(
          run(List.of(child), node, inputs, context.given(guard.stream().toList())).and(admitted));
      guards.add(admitted);
    }
    oblige(GoalClaim.of(GoalClaim.Kind.COVERAGE, node, null), context, terms.or(guards).not());
    return ways;
  }

  /** Children that all run. Each may count only on those that it takes values from. */
  private NodeAssertion run(List<Node> children, Node parent, List<Term> inputs, Context context) {
    Map<String, Term> values = byName(parent.inputs(), inputs);
    Map<String, NodeAssertion> origins = new HashMap<>();
    List<NodeAssertion> done = new ArrayList<>();
    for (Node child : children) {
      List<NodeAssertion> needed =
          child.inputs().stream()
              .map(input -> origins.get(input.name()))
              .filter(Objects::nonNull)
              .toList();
      NodeAssertion before = NodeAssertion.ofAll(needed, List.of(), terms);
      NodeAssertion own = achieve(child, valuesOf(child.inputs(), values), context.knowing(before));
      NodeAssertion after = NodeAssertion.ofAll(List.of(before, own), List.of(), terms);
      for (int i = 0; i < own.outputs().size(); i++) {
        String name = child.outputs().get(i).name();
        Term earlier = values.putIfAbsent(name, own.outputs().get(i));
        after = earlier == null ? after : after.and(earlier.eq(own.outputs().get(i)));
        origins.putIfAbsent(name, after);
      }
      done.add(after);
    }
    List<Term> outputs = widened(valuesOf(parent.outputs(), values), parent.outputs());
    values.putAll(byName(parent.outputs(), outputs));
    return atEnd(parent, values, context, NodeAssertion.ofAll(done, outputs, terms));
  }

  private Optional<Premise> guard(Node child, List<Term> inputs, Context context) {
    if (child.guard() == null) {
      return Optional.empty();
    }
    Term holds = evaluate(child.guard(), inputs, context).holds();
    Premise premise =
        new Premise(
            holds,
            new Cause(child.guard().place(), "[" + Contract.text(child.guard()) + "]"),
            child,
            true);
    pass(premise, context);
    return Optional.of(premise);
  }

  private Context pass(Premise premise, Context context) {
    found.passages().add(new Obligations.Passage(premise, context));
    return context.given(List.of(premise));
  }

  private NodeAssertion body(Action action, List<Term> inputs, @Nullable Context context) {
    List<Term> values = new ArrayList<>(inputs);
    action.outputs().forEach(output -> values.add(terms.placeholder(output.type())));
    Term has = terms.truth(true);
    for (Action.Definition definition : requireNonNull(action.body())) {
      Encoded value =
          context == null
              ? encode(definition.value(), values)
              : evaluate(definition.value(), values, context.knowing(has));
      values.set(
          definition.output().slot(),
          CompoundTerms.widen(value.value(), definition.output().type()));
      has = has.and(value.has());
    }
    return new NodeAssertion(values.subList(inputs.size(), values.size()), has, List.of());
  }

  private NodeAssertion byContract(NodeSignature site, Goal goal, List<Term> inputs) {
    List<Term> outputs = goal.outputs().stream().map(this::fresh).toList();
    List<Term> promised =
        goal.contract().ensures().stream().map(clause -> holds(clause, inputs, outputs)).toList();
    Context.Trusted call = new Context.Trusted(site, goal, inputs, outputs);
    found.calls().add(call);
    return new NodeAssertion(outputs, terms.and(promised), List.of(call));
  }

  private void ensure(Goal goal, List<Term> inputs, Context context, NodeAssertion way) {
    for (Clause clause : goal.contract().ensures()) {
      ProofClaim claim = GoalClaim.of(GoalClaim.Kind.ENSURES, goal, clause);
      oblige(claim, context.knowing(way), holds(clause, inputs, way.outputs()).not());
    }
  }

  private void descend(NodeSignature site, Goal callee, List<Term> inputs, Context context) {
    if (!TerminationObligations.isMeasured(found.goal(), callee, calls)) {
      return;
    }
    List<Encoded> before = measure(found.goal(), found.inputs());
    List<Encoded> after = measure(callee, inputs);
    Term defined =
        terms.and(Stream.concat(before.stream(), after.stream()).map(Encoded::has).toList());
    TerminationObligations.Order order =
        TerminationObligations.compare(values(before), values(after), terms);
    ProofClaim claim = TerminationObligations.claim(site, found.goal());
    Obligations.Implication falls =
        new Obligations.Implication(claim, context, defined.and(order.falls()).not());
    found.descents().add(new Obligations.Descent(falls, defined.and(order.stays()), callee));
  }

  private List<Encoded> measure(Goal goal, List<Term> inputs) {
    return goal.contract().decreases().stream()
        .map(clause -> encode(clause.expression(), inputs))
        .toList();
  }

  private List<Premise> requires(Goal goal, List<Term> inputs) {
    return goal.contract().requires().stream()
        .map(
            clause ->
                new Premise(
                    holds(clause, inputs, List.of()), Cause.at(clause.place()), goal, false))
        .toList();
  }

  private Term holds(Clause clause, List<Term> inputs, List<Term> outputs) {
    return encode(clause.expression(), Stream.concat(inputs.stream(), outputs.stream()).toList())
        .holds();
  }

  private Encoded encode(Expr expression, List<Term> values) {
    return encoder.encode(expression, variable -> Encoded.of(values.get(variable.slot())));
  }

  private InstrumentedEncoding explore(Expr expression, List<Term> values) {
    return encoder.explore(expression, variable -> Encoded.of(values.get(variable.slot())));
  }

  /** Encodes what a run evaluates, which must end and must not fault. */
  private Encoded evaluate(Expr expression, List<Term> values, Context context) {
    InstrumentedEncoding explored = explore(expression, values);
    // One question for each place, however often loops and calls come to it.
    Map<FaultClaim, Term> faults = new LinkedHashMap<>();
    for (FaultCondition hazard : explored.hazards()) {
      FaultClaim.against(hazard.reason(), hazard.place(), false)
          .ifPresent(claim -> faults.merge(claim, origin.unexcused(hazard), Term::or));
    }
    faults.forEach((claim, reached) -> oblige(claim, context, reached));
    explored
        .unprovedCalls()
        .forEach(
            (function, when) ->
                found.functionCalls().add(new Obligations.FunctionCall(function, context, when)));
    return explored.result();
  }

  private void oblige(ProofClaim claim, Context context, Term fails) {
    if (!fails.isFalse()) {
      found.implications().add(new Obligations.Implication(claim, context, fails));
    }
  }

  private Term fresh(Variable variable) {
    return terms.intermediate(variable.name(), variable.type());
  }

  private Term equal(List<Term> these, List<Term> those) {
    return terms.and(
        IntStream.range(0, these.size()).mapToObj(i -> these.get(i).eq(those.get(i))).toList());
  }

  private static List<Term> values(List<Encoded> encoded) {
    return encoded.stream().map(Encoded::value).toList();
  }

  private static Map<String, Term> byName(List<Variable> variables, List<Term> values) {
    Map<String, Term> named = new HashMap<>();
    IntStream.range(0, values.size())
        .forEach(i -> named.put(variables.get(i).name(), values.get(i)));
    return named;
  }

  private static List<Term> valuesOf(List<Variable> variables, Map<String, Term> values) {
    return variables.stream().map(variable -> requireNonNull(values.get(variable.name()))).toList();
  }

  private static List<Term> widened(List<Term> values, List<Variable> variables) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> CompoundTerms.widen(values.get(i), variables.get(i).type()))
        .toList();
  }
}
