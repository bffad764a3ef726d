package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Value;

/**
 * A claim at run time. It is cut into the parts that must all hold, and each is remembered by the
 * few flows that it looks at.
 */
final class WatchedClaim {
  private static final int MOST_PARTS = 1 << 10;

  private record ClaimPart(Evaluator condition, DecisionTree<Value> truth) {}

  final FlowClaim model;

  private final Semantics semantics;
  private final Budget budget;
  private final ClaimPart[] parts;

  WatchedClaim(FlowClaim model, Semantics semantics, Budget budget) {
    this.model = model;
    this.semantics = semantics;
    this.budget = budget;
    List<Expr> conditions = split(model.condition(), MOST_PARTS);
    int share = Semantics.REMEMBERED / semantics.diagram.claims().size() / (conditions.size() + 1);
    this.parts = conditions.stream().map(each -> part(each, share)).toArray(ClaimPart[]::new);
  }

  /** False too if it has no answer. */
  boolean holds(int[] configuration) {
    for (ClaimPart part : parts) {
      if (part.truth().get(configuration) != Value.TRUE) {
        return false;
      }
    }
    return true;
  }

  /** Says that it does not hold in this configuration. */
  Failure broken(int[] configuration) {
    int[] kept = configuration.clone();
    return failure(() -> wording() + circumstances(kept) + remark(kept));
  }

  /** The claim's own message, to end a sentence, if it has one and that has a value. */
  String remark(int[] configuration) {
    Expr message = model.message();
    Reading reading = new Reading(semantics.queues, configuration, null);
    return message != null
            && valueOf(new Evaluator(message, semantics.diagram, budget), reading)
                instanceof Value.Text text
        ? ": " + text.text()
        : "";
  }

  private String wording() {
    return switch (model.kind()) {
      case INVARIANT -> "the invariant fails";
      case RANGE ->
          isAboutAStore()
              ? "a value lies outside the range of this store"
              : "a token lies outside the range of this flow";
      case ENSURES -> "a run can end with this claim false";
      case EVENTUALLY -> "a run can end before this claim comes true; it is still false";
    };
  }

  /** Says that it has no answer in a configuration where it does not hold, if so. */
  Optional<Failure> faulty(int[] configuration) {
    if (firstFalse(configuration).truth().get(configuration) == Value.FALSE) {
      return Optional.empty();
    }
    int[] kept = configuration.clone();
    return Optional.of(failure(() -> "this claim has no answer" + circumstances(kept)));
  }

  Failure failure(Supplier<String> message) {
    Code code =
        model.kind() == FlowClaim.Kind.INVARIANT ? Code.INVARIANT_FAILS : Code.ASSERTION_FAILS;
    return Failure.at(code, model.place(), semantics.diagram.name(), message);
  }

  Finding undecided(String reason) {
    String question =
        model.kind() == FlowClaim.Kind.ENSURES
            ? "this claim holds wherever a run ends"
            : "this claim comes true in every fair run";
    return Finding.undecided(model.place(), semantics.diagram.name(), question, reason);
  }

  private boolean isAboutAStore() {
    return semantics.diagram.flowsOf(model.condition()).stream().allMatch(DeclaredFlow::isStore);
  }

  /**
   * It names the single flows that the claim mentions, and the members that the false part read.
   */
  private String circumstances(int[] configuration) {
    Reading reading = new Reading(semantics.queues, configuration, null);
    Fault fault = null;
    try {
      firstFalse(configuration).condition().evaluate(reading);
    } catch (Fault met) {
      fault = met;
    }
    IntSet named = new IntLinkedOpenHashSet();
    for (DeclaredFlow flow : semantics.diagram.flowsOf(model.condition())) {
      Family family = flow.family();
      family
          .numbers()
          .filter(n -> !family.isIndexed() || reading.read.contains(n))
          .forEach(named::add);
    }
    int[] flows = named.toIntArray();
    List<Value> values = IntStream.of(flows).mapToObj(reading::value).toList();
    return Failure.circumstances(semantics.queues, flows, values, fault);
  }

  private ClaimPart firstFalse(int[] configuration) {
    int at = 0;
    while (parts[at].truth().get(configuration) == Value.TRUE) {
      at++;
    }
    return parts[at];
  }

  private ClaimPart part(Expr expression, int remembered) {
    Evaluator condition = new Evaluator(expression, semantics.diagram, budget);
    return new ClaimPart(
        condition,
        new DecisionTree<>(semantics.queues, null, remembered, from -> valueOf(condition, from)));
  }

  private static Value valueOf(Evaluator condition, Reading reading) {
    try {
      return condition.evaluate(reading);
    } catch (Fault fault) {
      return Value.ABSENT;
    }
  }

  /** The operands of an {@code and}, and the instances of an {@code all} over constants. */
  private List<Expr> split(Expr condition, int most) {
    if (condition instanceof Expr.Junction and
        && and.connective() == Expr.Connective.AND
        && and.parts().size() <= most) {
      return and.parts().stream()
          .flatMap(part -> split(part, most / and.parts().size()).stream())
          .toList();
    }
    if (condition instanceof Expr.Loop all
        && all.gathering() == Expr.Gathering.ALL
        && all.filter() == null
        && constant(all.source()) instanceof Elements source
        && source.elements().size() <= most) {
      List<Expr> bodies = split(all.body(), most / Math.max(1, source.elements().size()));
      return source.elements().stream()
          .flatMap(element -> bodies.stream().map(body -> bound(all.binding(), element, body)))
          .toList();
    }
    return List.of(condition);
  }

  /** The value of what depends on no flow and on no local name; else none. */
  private Value constant(Expr expression) {
    List<Expr> parts = new ArrayList<>();
    Exprs.walk(expression, parts::add);
    Dataflow diagram = semantics.diagram;
    if (!diagram.flowsOf(expression).isEmpty()
        || parts.stream().anyMatch(part -> part instanceof Expr.Local)) {
      return Value.ABSENT;
    }
    try {
      Reading nothing = new Reading(semantics.queues, new int[0], null);
      return valueOf(new Evaluator(expression, diagram, budget), nothing);
    } catch (LimitExceeded exceeded) {
      return Value.ABSENT;
    }
  }

  private static Expr bound(Binding binding, Value value, Expr body) {
    Expr constant = new Expr.Constant(value, binding.type(), body.place());
    return new Expr.Where(List.of(new Expr.Definition(binding, constant)), body, body.place());
  }
}
