package org.ruleproof.core.logic.z3;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;

/**
 * What is true of sums over one container. A linear combination of them is itself a sum, so it is
 * negative only if it is so for some element. Any combination is sound; the art is to pick few.
 */
final class SumLemmas {
  /** Past so many sums over one container, its pairs are not tried. */
  private static final int MOST_PAIRED = 12;

  private static final int MOST_COMPARED = 64;

  /** A factor for each of some sums, or for the size of their list. */
  private record Combination(Term container, Map<Term, Num> factors) {
    Combination negated() {
      return new Combination(container, scaled(factors, Num.of(-1)));
    }
  }

  private final Witnesses witnesses;

  private SumLemmas(Witnesses witnesses) {
    this.witnesses = witnesses;
  }

  /** A sum that is not zero has an element of its sign. */
  static Term signs(FoldCall sum, Witnesses witnesses) {
    return new SumLemmas(witnesses)
        .bothSigns(new Combination(sum.container(), Map.of(sum.call(), Num.ONE)), List.of());
  }

  /**
   * The same for the combinations that the question compares, and for the difference of each pair.
   * Also, a sum of terms of one sign reaches each of them.
   */
  static List<Term> combinations(List<Term> question, FoldLemmas known, Witnesses witnesses) {
    SumLemmas sums = new SumLemmas(witnesses);
    Set<Combination> wanted = compared(question);
    Map<Term, Set<Term>> byContainer = new LinkedHashMap<>();
    for (FoldCall sum : sumsOf(known)) {
      wanted.add(new Combination(sum.container(), Map.of(sum.call(), Num.ONE)));
      byContainer
          .computeIfAbsent(
              sum.container(), container -> new LinkedHashSet<>(List.of(FoldTerms.size(container))))
          .add(sum.call());
    }
    List<Term> lemmas = new ArrayList<>();
    wanted.forEach(each -> lemmas.add(sums.bothSigns(each, known.elementsOf(each.container))));
    byContainer.forEach(
        (container, calls) -> {
          List<Term> all = List.copyOf(calls);
          for (int i = 0; i < all.size() && all.size() <= MOST_PAIRED; i++) {
            for (Term other : all.subList(0, i)) {
              lemmas.add(
                  sums.bothSigns(
                      new Combination(
                          container, plus(Map.of(all.get(i), Num.ONE), Map.of(other, Num.of(-1)))),
                      List.of()));
            }
          }
        });
    return lemmas;
  }

  /** Some term of a sum is at most the mean, and some at least. These lemmas are not linear. */
  static List<Term> means(FoldLemmas known, Witnesses witnesses) {
    return sumsOf(known).stream()
        .map(
            sum ->
                between(
                    sum,
                    witnesses,
                    (low, high) ->
                        sum.count()
                            .times(low)
                            .le(sum.call())
                            .and(sum.call().le(sum.count().times(high)))))
        .toList();
  }

  /** The same of each quotient that may be a mean, where it takes no product to say. */
  static List<Term> writtenMeans(List<Term> question, FoldLemmas known, Witnesses witnesses) {
    Map<Term, Map<Term, Num>> forms = new HashMap<>();
    List<Term> lemmas = new ArrayList<>();
    for (Term mean : ConeOfInfluence.of(question)) {
      if (mean.kind() == TermKind.QUOTIENT) {
        for (FoldCall sum : sumsOf(known)) {
          if (form(mean.operand(0), forms).containsKey(sum.call())) {
            Term isMean = mean.operand(0).eq(sum.call()).and(mean.operand(1).eq(sum.count()));
            lemmas.add(
                between(
                    sum,
                    witnesses,
                    (low, high) -> isMean.implies(low.le(mean).and(mean.le(high)))));
          }
        }
      }
    }
    return lemmas;
  }

  /** Says something of a least and a greatest term of the sum, if it has any. */
  private static Term between(FoldCall sum, Witnesses witnesses, BinaryOperator<Term> claim) {
    Member low = witnesses.turn(sum, witnesses.in(sum.container(), List.of(sum.call(), "low")));
    Member high = witnesses.turn(sum, witnesses.in(sum.container(), List.of(sum.call(), "high")));
    Term zero = sum.call().terms().number(0);
    return zero.lt(sum.count())
        .pick(
            low.present().and(high.present()).and(claim.apply(low.value(), high.value())),
            sum.call().eq(zero));
  }

  private static List<FoldCall> sumsOf(FoldLemmas known) {
    return known.folds().stream().filter(fold -> fold.kind() == FoldCall.Kind.SUM).toList();
  }

  private Term bothSigns(Combination combination, List<Member> named) {
    return notNegative(combination, named).and(notNegative(combination.negated(), named));
  }

  private Term notNegative(Combination combination, List<Member> named) {
    Terms terms = combination.container.terms();
    Term zero = terms.number(0);
    Term total = combined(combination, sum -> sum);
    List<Term> unlessOneIs = new ArrayList<>(List.of(zero.le(total)));
    for (Member element : named) {
      Term share = share(combination, element);
      unlessOneIs.add(zero.le(share).and(share.le(total)));
    }
    return share(combination, witnesses.in(combination.container, combination))
        .lt(zero)
        .or(terms.and(unlessOneIs));
  }

  /** What an element adds to the combination: nothing, if it is not in the container. */
  private Term share(Combination combination, Member element) {
    Terms terms = element.value().terms();
    return combined(
        combination,
        sum -> {
          FoldCall fold = FoldCall.of(sum);
          Member turn =
              fold == null
                  ? new Member(element.present(), terms.number(1))
                  : witnesses.turn(fold, element);
          return turn.present().pick(turn.value(), terms.number(0));
        });
  }

  private static Term combined(Combination combination, UnaryOperator<Term> valueOf) {
    Terms terms = combination.container.terms();
    return combination.factors.entrySet().stream()
        .map(each -> valueOf.apply(each.getKey()).times(terms.number(each.getValue())))
        .reduce(terms.number(0), Term::plus);
  }

  private static Set<Combination> compared(List<Term> question) {
    Map<Term, Map<Term, Num>> forms = new HashMap<>();
    Set<Combination> combinations = new LinkedHashSet<>();
    for (Term term : ConeOfInfluence.of(question)) {
      boolean compares = term.kind() == TermKind.LESS_OR_EQUAL || term.kind() == TermKind.EQUAL;
      if (compares && term.operand(0).type().isNumber() && combinations.size() < MOST_COMPARED) {
        Map<Term, Map<Term, Num>> byContainer = new LinkedHashMap<>();
        plus(form(term.operand(0), forms), scaled(form(term.operand(1), forms), Num.of(-1)))
            .forEach(
                (sum, factor) ->
                    byContainer
                        .computeIfAbsent(sum.operand(0), key -> new LinkedHashMap<>())
                        .put(sum, factor));
        byContainer.values().removeIf(factors -> factors.size() < 2);
        byContainer.forEach(
            (container, factors) -> combinations.add(new Combination(container, factors)));
      }
    }
    return combinations;
  }

  /** The sums and sizes that a number is made of, with their factors. Of a choice, one branch's. */
  private static Map<Term, Num> form(Term root, Map<Term, Map<Term, Num>> forms) {
    PostOrder.walkAlong(
        root,
        forms::containsKey,
        SumLemmas::addends,
        term -> {
          List<Map<Term, Num>> parts = addends(term).stream().map(forms::get).toList();
          FoldCall fold = FoldCall.of(term);
          boolean isSize =
              term.kind() == TermKind.SIZE && term.operand(0).type() instanceof Type.ListOf;
          if (parts.isEmpty()) {
            forms.put(
                term,
                isSize || (fold != null && fold.kind() == FoldCall.Kind.SUM)
                    ? Map.of(term, Num.ONE)
                    : Map.of());
          } else {
            forms.put(
                term,
                switch (term.kind()) {
                  case PLUS -> plus(parts.get(0), parts.get(1));
                  case TIMES -> scaled(parts.get(0), (Num) term.operand(1).value());
                  case IF -> parts.get(parts.get(1).isEmpty() ? 0 : 1);
                  default -> parts.get(0);
                });
          }
        });
    return requireNonNull(forms.get(root));
  }

  private static List<Term> addends(Term term) {
    List<Term> parts = term.operands();
    return switch (term.kind()) {
      case PLUS, FLOOR -> parts;
      case TIMES -> parts.get(1).isConstant() ? parts.subList(0, 1) : List.of();
      case IF -> parts.subList(1, 3);
      case SIZE -> {
        Term counted =
            parts.get(0).type() instanceof Type.ListOf ? FoldTerms.size(parts.get(0)) : term;
        yield counted == term ? List.of() : List.of(counted);
      }
      default -> List.of();
    };
  }

  private static Map<Term, Num> plus(Map<Term, Num> one, Map<Term, Num> other) {
    Map<Term, Num> sum = new LinkedHashMap<>(one);
    other.forEach((term, factor) -> sum.merge(term, factor, Num::plus));
    sum.values().removeIf(Num.ZERO::equals);
    return sum;
  }

  private static Map<Term, Num> scaled(Map<Term, Num> form, Num by) {
    Map<Term, Num> scaled = new LinkedHashMap<>(form);
    scaled.replaceAll((term, factor) -> factor.times(by));
    return scaled;
  }
}
