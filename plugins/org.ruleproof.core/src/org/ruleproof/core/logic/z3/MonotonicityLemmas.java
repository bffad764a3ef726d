package org.ruleproof.core.logic.z3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;

/**
 * Says that rounding and scaling keep order, of the terms that one expression gives in different
 * runs or calls. Z3 would otherwise find that out for one integer, or one rate of a table, after
 * another.
 */
final class MonotonicityLemmas {
  /** With how many earlier terms of its expression each is compared. */
  private static final int MOST_COMPARED = 4;

  private final Map<List<Object>, List<Term>> alike = new HashMap<>();

  /** Whether it multiplies or divides by what is no constant. */
  static boolean isProduct(Term term) {
    return (term.kind() == TermKind.TIMES || term.kind() == TermKind.QUOTIENT)
        && !term.operand(1).isConstant();
  }

  /** Of a product. */
  static Term sign(Term product) {
    Term zero = product.terms().number(0);
    List<Term> parts = product.operands();
    return zero.le(parts.get(0))
        .and(zero.le(parts.get(1)))
        .implies(zero.le(product))
        .and(product.eq(zero).eq(parts.get(0).eq(zero).or(parts.get(1).eq(zero))));
  }

  /** Those that a new term calls for. */
  List<Term> of(Term term) {
    if (term.place().equals(Span.NONE) || term.operands().isEmpty()) {
      return List.of();
    }
    Term last = term.operand(term.operands().size() - 1);
    return switch (term.kind()) {
      case FLOOR -> ordered(term, 0, term.terms().number(1));
      case DIV -> ordered(term, 0, last);
      case QUOTIENT, TIMES ->
          last.isConstant()
              ? List.of()
              : Stream.concat(
                      ordered(term, 0, last).stream(),
                      term.kind() == TermKind.TIMES
                          ? ordered(term, 1, term.operand(0)).stream()
                          : Stream.empty())
                  .toList();
      default -> List.of();
    };
  }

  /**
   * The term rises with one operand, while the other, which is the same each time, is not negative.
   */
  private List<Term> ordered(Term term, int varying, Term same) {
    List<Term> earlier =
        alike.computeIfAbsent(
            List.of(term.place(), term.kind(), varying, same), key -> new ArrayList<>());
    Term rises = term.terms().number(0).le(same);
    List<Term> lemmas =
        earlier.subList(Math.max(0, earlier.size() - MOST_COMPARED), earlier.size()).stream()
            .flatMap(
                other ->
                    Stream.of(keepsOrder(term, other, varying), keepsOrder(other, term, varying)))
            .map(rises::implies)
            .toList();
    earlier.add(term);
    return lemmas;
  }

  private static Term keepsOrder(Term one, Term other, int varying) {
    return one.operand(varying).le(other.operand(varying)).implies(one.le(other));
  }
}
