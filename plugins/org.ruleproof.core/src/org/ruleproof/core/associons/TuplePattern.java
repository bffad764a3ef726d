package org.ruleproof.core.associons;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  public Optional<Element.Aggregated> aggregate() {
    return elements.stream()
        .filter(Element.Aggregated.class::isInstance)
        .map(Element.Aggregated.class::cast)
        .findFirst();
  }

  public TuplePattern replacing(UnaryOperator<Element> change) {
    return new TuplePattern(negated, elements.stream().map(change).toList(), place);
  }

  /** What findings call its relation. */
  String subject() {
    return relation().map(Value::display).orElseGet(elements.get(0)::toString);
  }

  /** Whether no length or constant keeps a tuple from matching both. */
  public boolean overlaps(TuplePattern other) {
    return arity() == other.arity()
        && IntStream.range(0, arity())
            .noneMatch(
                i ->
                    elements.get(i) instanceof Element.Constant own
                        && other.elements.get(i) instanceof Element.Constant theirs
                        && !own.value().equals(theirs.value()));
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
