package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Aggregated;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.associons.Element.Wildcard;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** Finds {@code unsafe-unknown}: the solutions must be fully determined by the left side. */
final class SafetyCheck {
  private static final Comparator<Element> IN_WRITTEN_ORDER =
      Comparator.comparingInt(element -> element.place().start());

  private final Statement statement;
  private final Set<Integer> settled = new HashSet<>();
  private final List<Finding> findings;

  private SafetyCheck(Statement statement, List<Finding> findings) {
    this.statement = statement;
    this.findings = findings;
  }

  static List<Finding> findings(Associons block) {
    List<Finding> findings = new ArrayList<>();
    for (TuplePattern fact : block.facts()) {
      fact.elements().stream()
          .filter(element -> !(element instanceof Element.Constant))
          .forEach(element -> findings.add(inFact(element)));
    }
    block.statements().forEach(statement -> new SafetyCheck(statement, findings).check());
    return findings;
  }

  private static Finding inFact(Element element) {
    return Finding.of(
            Code.UNSAFE_UNKNOWN,
            element.place(),
            element.toString(),
            "a fact cannot hold `" + element + "`, which stands for any element")
        .advising("Write `\"" + element + "\"` if you mean that text.");
  }

  private void check() {
    checkNumbers();
    settled.addAll(statement.matched());
    statement.definitions().values().forEach(unknown -> settled.add(unknown.number()));
    for (TuplePattern term : statement.left()) {
      if (term.negated()) {
        requireSettled(
            term.elements(), "a `non` term", "Write `?` to say that no such tuple exists.");
      } else {
        requireSettled(
            term.elements(),
            "an expression",
            "An expression is never solved for it. Match an unknown there, and compute from that.");
      }
    }
    for (Filter filter : statement.filters()) {
      List<Element> sides = List.of(filter.left(), filter.right());
      requireSettled(sides, "a comparison", "Add a term that says which values it takes.");
      forbidWildcard(sides, "`?` cannot be compared");
    }
    TuplePattern right = statement.right();
    requireSettled(
        right.elements(),
        "the right side",
        right.negated()
            ? "Write `?` to delete whatever stands there."
            : "Add a term that says which values it takes.");
    if (!right.negated()) {
      forbidWildcard(right.elements(), "`?` does not say which tuple to create");
    }
    right.aggregate().ifPresent(this::checkAggregate);
  }

  private void checkAggregate(Aggregated aggregate) {
    TuplePattern right = statement.right();
    String name = "`" + aggregate.function() + "`";
    forbidWildcard(List.of(aggregate.operand()), "`?` gives " + name + " no value");
    if (right.negated() || right.relation().isEmpty()) {
      report(
          aggregate,
          name + " needs a right side that adds to a named relation",
          "Give its result a relation of its own, and use that in a later statement.");
    } else if (statement.chooses()) {
      report(
          aggregate,
          name + " is over all solutions, but a `y` unknown takes only one",
          "Choose in an earlier statement, or write an `x` unknown.");
    }
    right.elements().stream()
        .filter(Aggregated.class::isInstance)
        .skip(1)
        .forEach(
            other ->
                report(
                    other,
                    "a right side can have only one aggregate",
                    "Give each a statement of its own, and join their results."));
  }

  /** The number gives an unknown its turn in the choice, so two unknowns cannot share one. */
  private void checkNumbers() {
    Map<Integer, Unknown> first = new HashMap<>();
    Set<Integer> reported = new HashSet<>();
    for (Unknown unknown : unknowns(statement.elements().sorted(IN_WRITTEN_ORDER))) {
      Unknown other = first.computeIfAbsent(unknown.number(), number -> unknown);
      if (other.chosen() != unknown.chosen() && reported.add(unknown.number())) {
        report(
            unknown,
            "`%s` has the same number as `%s`, which leaves their order open"
                .formatted(unknown, other),
            "With `x0` and `y1`, each x0 gets one y1; with `y0` and `x1`, one y0 gets every x1.");
      }
    }
  }

  private void requireSettled(List<Element> elements, String where, String advice) {
    for (Unknown unknown : unknowns(elements.stream())) {
      if (settled.add(unknown.number())) {
        report(
            unknown,
            "`%s` occurs in %s, but in no positive term of the left side".formatted(unknown, where),
            advice);
      }
    }
  }

  private void forbidWildcard(List<Element> elements, String message) {
    elements.stream()
        .filter(Wildcard.class::isInstance)
        .findFirst()
        .ifPresent(element -> report(element, message, "Use an unknown of the left side."));
  }

  private void report(Element element, String message, String advice) {
    Span place = statement.placeFor(element.place());
    findings.add(
        Finding.of(Code.UNSAFE_UNKNOWN, place, element.toString(), message).advising(advice));
  }

  private static List<Unknown> unknowns(Stream<Element> elements) {
    return elements.flatMap(Element::unknowns).toList();
  }
}
