package org.ruleproof.core.associons;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * A pattern of at least one element that tuples are matched against.
 *
 * @param negated whether {@code non} stands before it
 */
public record TuplePattern(boolean negated, List<Element> elements, Span place) {
  public TuplePattern {
    elements = List.copyOf(elements);
  }

  /** The first element, unless it is an unknown or a wildcard, which range over all relations. */
  public Optional<Value> relation() {
    return elements.get(0) instanceof Element.Constant constant
        ? Optional.of(constant.value())
        : Optional.empty();
  }

  /** The number of elements, the first included. */
  public int arity() {
    return elements.size();
  }

  @Override
  public String toString() {
    return elements.stream()
        .map(Element::toString)
        .collect(Collectors.joining(", ", negated ? "non (" : "(", ")"));
  }
}
