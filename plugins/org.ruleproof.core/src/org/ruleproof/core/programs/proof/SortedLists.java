package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.logic.solving.Prover;
import org.ruleproof.core.values.Type;

/**
 * The one lemma that need not be written: a list whose neighbours are in order has any two elements
 * in order. It is offered for a quantifier that compares neighbours, and for a recursive function
 * of which induction shows it.
 */
final class SortedLists {
  private static final List<BinaryOperator<Term>> ORDERS =
      List.of(Term::le, (a, b) -> b.le(a), Term::lt, (a, b) -> b.lt(a));

  private final Encoder encoder;
  private final Terms terms;
  private final Prover prover;
  private final List<Function> predicates;
  private final Map<Function, Optional<BinaryOperator<Term>>> orders = new HashMap<>();

  /** The parts are those of the contracts. */
  SortedLists(List<Expr> parts, Encoder encoder, Prover prover) {
    this.encoder = encoder;
    this.terms = encoder.terms();
    this.prover = prover;
    predicates =
        parts.stream()
            .filter(part -> part instanceof Expr.Call && part.type() == Type.Basic.BOOLEAN)
            .map(call -> ((Expr.Call) call).function())
            .filter(function -> function.parameters().size() == 1)
            .filter(function -> holdsNumbers(function.parameters().get(0).type()))
            .distinct()
            .toList();
  }

  /** Its instances for the terms of a question. */
  List<Term> lemmasFor(List<Term> question) {
    List<Term> lemmas = new ArrayList<>();
    for (Term term : ConeOfInfluence.of(question)) {
      FoldCall fold = FoldCall.of(term);
      if (fold != null
          && fold.kind() == FoldCall.Kind.ALL
          && RangeTerms.isRange(fold.container())) {
        lemmas.addAll(ofNeighbours(fold));
      } else if (term.kind() == TermKind.CALL && term.operands().size() == 1) {
        predicates.forEach(predicate -> ofCall(predicate, term).ifPresent(lemmas::add));
      }
    }
    return lemmas;
  }

  private Optional<Term> ofCall(Function predicate, Term call) {
    Term list = call.operand(0);
    if (!predicate.parameters().get(0).type().equals(list.type())
        || holds(predicate, list) != call) {
      return Optional.empty();
    }
    return orders
        .computeIfAbsent(
            predicate, key -> ORDERS.stream().filter(order -> means(predicate, order)).findFirst())
        .map(order -> call.eq(inOrder(list, order)));
  }

  /** By induction on the trailer. */
  private boolean means(Function predicate, BinaryOperator<Term> order) {
    Term list = terms.intermediate("list", predicate.parameters().get(0).type());
    Term size = CompoundTerms.size(list);
    Term rest = CompoundTerms.slice(list, terms.number(1), size);
    Term hypothesis =
        terms.number(0).lt(size).implies(holds(predicate, rest).eq(inOrder(rest, order)));
    return prover.refutes(
        List.of(hypothesis, holds(predicate, list).eq(inOrder(list, order)).not()));
  }

  private Term holds(Function predicate, Term list) {
    Expr read = new Expr.Read(new Variable("list", list.type(), 0, Span.NONE), Span.NONE);
    return encoder
        .encode(new Expr.Call(predicate, List.of(read), Span.NONE), any -> Encoded.of(list))
        .holds();
  }

  private List<Term> ofNeighbours(FoldCall fold) {
    Term each = terms.intermediate("each", Type.Basic.INTEGER);
    Member turn = fold.body().apply(each);
    List<Term> cone = ConeOfInfluence.of(List.of(turn.value()));
    List<Term> lemmas = new ArrayList<>();
    for (Term list : fold.body().captured()) {
      for (int shift = -2; shift <= 0 && holdsNumbers(list.type()); shift++) {
        Term left = CompoundTerms.element(list, each.plus(shift));
        Term right = CompoundTerms.element(list, each.plus(shift + 1L));
        if (cone.contains(left.le(right)) || cone.contains(right.le(left))) {
          Term from = fold.container().operand(0).plus(shift + 1L);
          Term to = fold.container().operand(1).plus(shift + 1L);
          for (BinaryOperator<Term> order : ORDERS.subList(0, 2)) {
            Term neighbours =
                FoldTerms.all(
                    RangeTerms.integers(from, to),
                    i -> order.apply(at(list, i), at(list, i.plus(1))));
            lemmas.add(neighbours.implies(inOrder(list, from, to.plus(1), order)));
          }
        }
      }
    }
    return lemmas;
  }

  private Term inOrder(Term list, BinaryOperator<Term> order) {
    return inOrder(list, terms.number(1), CompoundTerms.size(list), order);
  }

  private static Term inOrder(Term list, Term from, Term to, BinaryOperator<Term> order) {
    return FoldTerms.all(
        RangeTerms.integers(from, to),
        i ->
            FoldTerms.all(
                RangeTerms.integers(i.plus(1), to), j -> order.apply(at(list, i), at(list, j))));
  }

  private static Term at(Term list, Term position) {
    return CompoundTerms.element(list, position.plus(-1));
  }

  private static boolean holdsNumbers(Type type) {
    return type instanceof Type.ListOf list && list.element().isNumber();
  }
}
