package org.ruleproof.core.associons;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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

  /** Every element of its terms and filters. */
  public Stream<Element> elements() {
    return Stream.concat(
        terms().flatMap(term -> term.elements().stream()),
        filters.stream().flatMap(filter -> Stream.of(filter.left(), filter.right())));
  }

  /** The first occurrence of each unknown, in the order of their numbers. */
  public List<Unknown> unknowns() {
    Map<Integer, Unknown> first = new TreeMap<>();
    elements()
        .filter(Unknown.class::isInstance)
        .map(Unknown.class::cast)
        .forEach(unknown -> first.putIfAbsent(unknown.number(), unknown));
    return List.copyOf(first.values());
  }

  /** Where to report on a part of it: a finding about a rule is on the rule's first line. */
  Span placeFor(Span part) {
    return part.line() == place.line() ? part : place;
  }
}
