package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Aggregated;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.findings.Span;

/** {@code left and filters => right}: makes the right side hold for each solution of the left. */
public record Statement(
    List<TuplePattern> left, List<Filter> filters, TuplePattern right, Span place) {
  public Statement {
    left = List.copyOf(left);
    filters = List.copyOf(filters);
  }

  /** The terms of both sides, as written. */
  public Stream<TuplePattern> terms() {
    return Stream.concat(left.stream(), Stream.of(right));
  }

  /** Every element of its terms and filters, and in place of an aggregate its operand. */
  public Stream<Element> elements() {
    return Stream.concat(
            filters.stream().flatMap(Filter::sides),
            terms().flatMap(term -> term.elements().stream()))
        .map(element -> element instanceof Aggregated whole ? whole.operand() : element);
  }

  /**
   * Each unknown once, in the order in which they take their values: named ones that the terms hand
   * on to the right side, then those with numbers, then the other named ones.
   */
  public List<Unknown> unknowns() {
    Set<Integer> handedOn = matched();
    handedOn.retainAll(numbers(right.elements().stream().flatMap(Element::unknowns)));
    Map<Integer, Unknown> first = new TreeMap<>();
    elements().flatMap(Element::unknowns).forEach(each -> first.putIfAbsent(each.number(), each));
    return first.values().stream()
        .sorted(
            Comparator.comparing(
                each -> each.number() < Unknown.NAMED || !handedOn.contains(each.number())))
        .toList();
  }

  public boolean chooses() {
    return elements().flatMap(Element::unknowns).anyMatch(Unknown::chosen);
  }

  /** Whether it has an expression or an aggregate, and so may make new elements. */
  public boolean computes() {
    return right.aggregate().isPresent() || elements().anyMatch(Computed.class::isInstance);
  }

  /** Whether an element of its right side, other than an aggregate, comes from no term. */
  public boolean makesValues() {
    Set<Integer> matched = matched();
    return right.elements().stream()
        .anyMatch(
            each ->
                each instanceof Computed
                    || (each instanceof Unknown unknown && !matched.contains(unknown.number())));
  }

  /** The numbers of the unknowns that are elements of positive terms on the left. */
  Set<Integer> matched() {
    return numbers(
        left.stream()
            .filter(term -> !term.negated())
            .flatMap(term -> term.elements().stream())
            .filter(Unknown.class::isInstance)
            .flatMap(Element::unknowns));
  }

  /**
   * The equations that give a value to an unknown which no term matches, each with that unknown.
   */
  public Map<Filter, Unknown> definitions() {
    Map<Filter, Unknown> definitions = new HashMap<>();
    Set<Integer> known = matched();
    for (int before = -1; before < definitions.size(); ) {
      before = definitions.size();
      for (Filter filter : filters) {
        List<Unknown> open =
            filter
                .sides()
                .flatMap(Element::unknowns)
                .filter(u -> !known.contains(u.number()))
                .toList();
        if (filter.comparison() == Filter.Comparison.EQUAL
            && open.size() == 1
            && filter.sides().anyMatch(open.get(0)::equals)) {
          definitions.put(filter, open.get(0));
          known.add(open.get(0).number());
        }
      }
    }
    return definitions;
  }

  /** The same with a new unknown for each expression in a term, and an equation between the two. */
  public Statement flattened() {
    List<Filter> all = new ArrayList<>(filters);
    UnaryOperator<Element> named =
        element -> {
          if (!(element instanceof Computed)) {
            return element;
          }
          Unknown fresh = new Unknown(false, 2 * Unknown.NAMED + all.size(), "?", element.place());
          all.add(new Filter(fresh, Filter.Comparison.EQUAL, element, element.place()));
          return fresh;
        };
    List<TuplePattern> terms = terms().map(term -> term.replacing(named)).toList();
    return new Statement(terms.subList(0, left.size()), all, terms.get(left.size()), place);
  }

  private static Set<Integer> numbers(Stream<Unknown> unknowns) {
    return unknowns.map(Unknown::number).collect(Collectors.toCollection(HashSet::new));
  }

  /** Where to report on a part of it: a finding about a rule is on the rule's first line. */
  Span placeFor(Span part) {
    return part.line() == place.line() ? part : place;
  }
}
