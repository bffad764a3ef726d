package org.ruleproof.core.logic.z3;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;

/**
 * An amount times a rate from a table is linear for each row, but Z3 takes it for a product of two
 * unknowns. This restates such arithmetic as a choice among linear terms.
 */
final class ConstantFactors {
  /** For a term that has one of a few values, such as one plus a rate: a choice among them. */
  private final Map<Term, Optional<Term>> choices = new HashMap<>();

  /** A product or quotient as a choice, if a factor or the divisor chooses among constants. */
  Optional<Term> distributed(Term term) {
    Term a = term.operand(0);
    Term b = term.operand(1);
    if (b.isConstant()) {
      return Optional.empty();
    }
    return asChoice(b)
        .map(choice -> forEachConstant(choice, constant -> applied(term.kind(), a, constant)))
        .or(
            () ->
                asChoice(a)
                    .filter(choice -> term.kind() == TermKind.TIMES)
                    .map(choice -> forEachConstant(choice, b::times)));
  }

  private Optional<Term> asChoice(Term root) {
    PostOrder.walkAlong(
        root,
        choices::containsKey,
        ConstantFactors::sources,
        term -> choices.put(term, choice(term)));
    return requireNonNull(choices.get(root));
  }

  private Optional<Term> choice(Term term) {
    List<Term> parts = sources(term).stream().map(choices::get).flatMap(Optional::stream).toList();
    if (parts.isEmpty() || parts.size() < sources(term).size()) {
      return Optional.of(term).filter(Term::isConstant);
    }
    if (term.kind() == TermKind.FIELD) {
      return Optional.of(
          forEachConstant(parts.get(0), record -> CompoundTerms.field(record, term.field())));
    }
    return Optional.of(
        term.kind() == TermKind.IF
            ? term.operand(0).pick(parts.get(0), parts.get(1))
            : forEachConstant(parts.get(0), value -> applied(term.kind(), value, term.operand(1))));
  }

  private static List<Term> sources(Term term) {
    return switch (term.kind()) {
      case IF -> term.operands().subList(1, 3);
      case FIELD -> term.operands();
      case PLUS, TIMES -> term.operand(1).isConstant() ? term.operands().subList(0, 1) : List.of();
      default -> List.of();
    };
  }

  private static Term forEachConstant(Term choice, UnaryOperator<Term> operation) {
    Map<Term, Term> results = new HashMap<>();
    UnaryOperator<Term> result = term -> requireNonNull(results.get(term));
    PostOrder.walkAlong(
        choice,
        results::containsKey,
        ConstantFactors::sources,
        term ->
            results.put(
                term,
                term.isConstant()
                    ? operation.apply(term)
                    : term.operand(0)
                        .pick(result.apply(term.operand(1)), result.apply(term.operand(2)))));
    return result.apply(choice);
  }

  private static Term applied(TermKind kind, Term a, Term b) {
    return switch (kind) {
      case PLUS -> a.plus(b);
      case TIMES -> a.times(b);
      case QUOTIENT -> ArithmeticTerms.quotient(a, b);
      case DIV -> ArithmeticTerms.div(a, b);
      case MOD -> ArithmeticTerms.mod(a, b);
      default -> throw new IllegalArgumentException("no arithmetic: " + kind);
    };
  }
}
