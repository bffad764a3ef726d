package org.ruleproof.core.logic.z3;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;

/** What a loop over any number of elements means, in terms that have quantifiers. */
final class FoldFacts {
  private FoldFacts() {}

  /** A new variable to run over a loop's positions, or over its values if it has none. */
  static Term variable(FoldCall fold) {
    Type type =
        fold.container().type() instanceof Type.SetOf set ? set.element() : Type.Basic.INTEGER;
    return fold.call().terms().intermediate("each", type);
  }

  /** The turn for a value of the {@link #variable}. */
  static Member turn(FoldCall fold, Term variable) {
    Term container = fold.container();
    if (!RangeTerms.isRange(container)) {
      boolean set = container.type() instanceof Type.SetOf;
      return fold.at(FoldTerms.at(container, set ? variable : variable.plus(-1)));
    }
    Term value = shifted(fold, variable);
    Term inside = container.operand(0).le(value).and(value.le(container.operand(1)));
    return fold.at(new Member(inside, value));
  }

  /**
   * Where the body has {@code a[i + 1]} and no {@code a[i]}, the variable stands for the former.
   */
  private static Term shifted(FoldCall fold, Term variable) {
    Member turn = fold.body().apply(variable);
    List<Term> positions =
        ConeOfInfluence.of(List.of(turn.present(), turn.value())).stream()
            .filter(term -> term.kind() == TermKind.ELEMENT)
            .map(element -> element.operand(1).plus(1))
            .toList();
    return positions.stream()
        .filter(position -> !positions.contains(variable) && position.kind() == TermKind.PLUS)
        .filter(position -> position.operand(0) == variable && position.operand(1).isConstant())
        .findFirst()
        .map(position -> variable.minus(position.operand(1)))
        .orElse(variable);
  }

  /** That {@code n} is {@code k * d} for no integer {@code k}, said without a quantifier. */
  static @Nullable Term asRemainder(FoldCall fold) {
    if (!FoldTerms.isEveryValue(fold.container())) {
      return null;
    }
    Term k = variable(fold);
    Member turn = fold.body().apply(k);
    List<Term> integers =
        fold.body().captured().stream().filter(term -> term.type() == Type.Basic.INTEGER).toList();
    Term zero = k.terms().number(0);
    for (Term n :
        k.type() == Type.Basic.INTEGER && turn.present().isTrue() ? integers : List.<Term>of()) {
      for (Term d : integers) {
        if (turn.value() == n.eq(k.times(d)).not() || turn.value() == n.eq(d.times(k)).not()) {
          return d.eq(zero).pick(n, ArithmeticTerms.mod(n, d)).eq(zero).not();
        }
      }
    }
    return null;
  }

  /** The value whose occurrences a sum counts, if it does that. */
  static @Nullable Term counted(FoldCall sum) {
    Terms terms = sum.call().terms();
    Type type = ((Type.Container) sum.container().type()).element();
    Term element = terms.intermediate("element", type);
    Member turn = sum.body().apply(element);
    Term test = turn.present();
    if (turn.value() != terms.number(1) || test.kind() != TermKind.EQUAL) {
      return null;
    }
    Term wanted = test.operand(test.operand(0) == element ? 1 : 0);
    boolean fixed = wanted.isConstant() || sum.body().captured().contains(wanted);
    return fixed && test.operands().contains(element) && type.accepts(wanted.type())
        ? wanted
        : null;
  }

  /** Notes the facts about a loop that gives a number or a list. */
  static void note(FoldCall fold) {
    Term call = fold.call();
    Terms terms = call.terms();
    Term fact =
        terms.once(
            List.of(FoldFacts.class, call),
            () ->
                switch (fold.kind()) {
                  case MIN, MAX -> extreme(fold);
                  case LIST ->
                      fold.container().type() instanceof Type.ListOf
                          ? list(fold)
                          : terms.truth(true);
                  case ALL, SUM -> terms.truth(true);
                });
    terms.addFact(call, fact);
  }

  private static Term extreme(FoldCall fold) {
    Term best = fold.call();
    Term bounds =
        FoldTerms.all(
            fold.container(),
            element -> {
              Member turn = fold.body().apply(element);
              boolean least = fold.kind() == FoldCall.Kind.MIN;
              return turn.present().implies(least ? best.le(turn.value()) : turn.value().le(best));
            });
    Term any = FoldTerms.some(fold.container(), element -> fold.body().apply(element).present());
    return bounds.and(any.implies(gives(fold, best)));
  }

  private static Term gives(FoldCall fold, Term value) {
    return FoldTerms.some(
        fold.container(),
        element -> {
          Member turn = fold.body().apply(element);
          return turn.present().and(turn.value().eq(value));
        });
  }

  private static Term list(FoldCall fold) {
    Term list = fold.call();
    Term source = fold.container();
    Terms terms = list.terms();
    Term size = CompoundTerms.length(list).eq(fold.count());
    Term positions = RangeTerms.integers(terms.number(1), CompoundTerms.size(source));
    Term element = FoldTerms.anyElement(source).value();
    if (!fold.body().apply(element).present().isTrue()) {
      return size.and(unfolded(fold));
    }
    return size.and(
        FoldTerms.all(
            positions,
            position -> {
              Term index = position.plus(-1);
              Term made = fold.body().apply(CompoundTerms.element(source, index)).value();
              return CompoundTerms.element(list, index).eq(made);
            }));
  }

  /** What a loop with a filter keeps, from the first element and the rest; for two elements. */
  private static Term unfolded(FoldCall fold) {
    Term source = fold.container();
    Terms terms = source.terms();
    if (source.kind() == TermKind.SLICE && source.operand(0).kind() == TermKind.SLICE) {
      return terms.truth(true);
    }
    Term size = CompoundTerms.size(source);
    Term zero = terms.number(0);
    Term first =
        CompoundTerms.literal(
            terms, (Type.ListOf) source.type(), List.of(CompoundTerms.element(source, zero)));
    Term rest = CompoundTerms.slice(source, terms.number(1), size);
    Term both = CompoundTerms.combine(TermKind.CONCAT, first, rest);
    Term kept = FoldTerms.list(both, fold.body(), (Type.ListOf) fold.call().type());
    return zero.lt(size).implies(fold.call().eq(kept));
  }
}
