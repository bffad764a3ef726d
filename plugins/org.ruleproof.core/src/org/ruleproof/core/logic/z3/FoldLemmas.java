package org.ruleproof.core.logic.z3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Type;

/**
 * What is true of the folds of one question, with no quantifier. What holds of some element is said
 * of a witness, and what holds of all is said of every position that the question or a witness
 * names, as in the array property fragment of Bradley, Manna and Sipma.
 */
final class FoldLemmas {
  /** Lemmas name new elements, and there may be no end to that. */
  private static final int GENERATIONS = 8;

  private static final int MOST_INSTANCES = 4_000;

  private final Witnesses witnesses;
  private final Set<Term> met = new HashSet<>();
  private final Deque<Term> unseen = new ArrayDeque<>();
  private final List<FoldCall> folds = new ArrayList<>();
  private final Map<Object, Set<Term>> positions = new HashMap<>();

  /**
   * What a loop over a range is tried for: the witnesses in ranges, and positions in lists, from 1.
   */
  private final Set<Term> integers = new LinkedHashSet<>();

  private final Set<List<Term>> instances = new HashSet<>();
  private final Set<Term> lemmas = new LinkedHashSet<>();

  FoldLemmas(List<Term> question, Witnesses witnesses) {
    this.witnesses = witnesses;
    unseen.addAll(question);
    close();
  }

  List<FoldCall> folds() {
    return List.copyOf(folds);
  }

  List<Term> lemmas() {
    return List.copyOf(lemmas);
  }

  /** The elements of a container that have been named. */
  List<Member> elementsOf(Term container) {
    if (RangeTerms.isRange(container)) {
      Term first = CompoundTerms.element(container, container.terms().number(0));
      return integers.stream()
          .map(value -> new Member(FoldTerms.at(container, value.minus(first)).present(), value))
          .toList();
    }
    return positions.getOrDefault(family(container), Set.of()).stream()
        .map(position -> FoldTerms.at(container, position))
        .toList();
  }

  /** Takes more lemmas, and what follows for the elements that they name. */
  void addAll(List<Term> more) {
    more.forEach(this::add);
    close();
  }

  private void add(Term lemma) {
    if (!lemma.isTrue() && lemmas.add(lemma)) {
      unseen.add(lemma);
    }
  }

  private void close() {
    for (int generation = 0; generation < GENERATIONS && !unseen.isEmpty(); generation++) {
      List<Term> fresh = new ArrayList<>();
      while (!unseen.isEmpty()) {
        Term term = unseen.remove();
        if (met.add(term)) {
          fresh.add(term);
          unseen.addAll(term.operands());
          unseen.addAll(term.terms().factsAbout(term));
        }
      }
      fresh.forEach(this::meet);
      fresh.stream().filter(witnesses::isInRange).forEach(integers::add);
      folds.forEach(this::instantiate);
    }
    unseen.clear();
  }

  private void meet(Term term) {
    FoldCall fold = FoldCall.of(term);
    if (fold != null) {
      folds.add(fold);
      add(definition(fold));
    } else if (term.kind() == TermKind.ELEMENT) {
      name(term.operand(0), term.operand(1));
      add(FoldTerms.at(term.operand(0), term.operand(1)).present().implies(origin(term)));
    } else if (term.kind() == TermKind.CONTAINS && term.operand(0).type() instanceof Type.SetOf) {
      name(term.operand(0), term.operand(1));
    } else if (term.kind() == TermKind.CONTAINS && term.operand(0).type() instanceof Type.ListOf) {
      add(term.eq(FoldTerms.some(term.operand(0), term.operand(1)::eq)));
    }
  }

  private void name(Term container, Term position) {
    if (container.type() instanceof Type.SetOf || !isComposed(container)) {
      positions.computeIfAbsent(family(container), key -> new LinkedHashSet<>()).add(position);
    }
    if (container.type() instanceof Type.ListOf) {
      integers.add(position.plus(1));
    }
  }

  /**
   * Lists that are not inputs may be equal without being one term, and so share their positions.
   */
  private static Object family(Term container) {
    return container.kind() == TermKind.VARIABLE && container.type() instanceof Type.ListOf
        ? container
        : container.type();
  }

  private static boolean isComposed(Term list) {
    return list.isConstant()
        || FoldCall.of(list) != null
        || Set.of(TermKind.IF, TermKind.CONCAT, TermKind.LIST).contains(list.kind());
  }

  private Term definition(FoldCall fold) {
    Term call = fold.call();
    if (fold.kind() == FoldCall.Kind.LIST) {
      return CompoundTerms.size(call).eq(fold.count());
    } else if (fold.kind() == FoldCall.Kind.SUM) {
      return SumLemmas.signs(fold, witnesses);
    }
    Member witness = witnesses.turn(fold, witnesses.in(fold.container(), call));
    return fold.kind() == FoldCall.Kind.ALL
        ? call.or(witness.present().and(witness.value().not()))
        : FoldTerms.some(fold.container(), each -> fold.body().apply(each).present())
            .implies(witness.present().and(witness.value().eq(call)));
  }

  private void instantiate(FoldCall fold) {
    Term call = fold.call();
    if (fold.kind() == FoldCall.Kind.LIST
        || fold.kind() == FoldCall.Kind.SUM
        || instances.size() == MOST_INSTANCES) {
      return;
    }
    for (Member element : elementsOf(fold.container())) {
      if (instances.size() < MOST_INSTANCES && instances.add(List.of(call, element.value()))) {
        Member turn = witnesses.turn(fold, element);
        add(
            turn.present()
                .implies(
                    switch (fold.kind()) {
                      case MIN -> call.le(turn.value());
                      case MAX -> turn.value().le(call);
                      default -> call.implies(turn.value());
                    }));
      }
    }
  }

  /** Where an element of a list that is made of others comes from, if its index is in the list. */
  private Term origin(Term element) {
    Term list = element.operand(0);
    Term index = element.operand(1);
    List<Term> parts = list.operands();
    FoldCall fold = FoldCall.of(list);
    if (fold != null) {
      boolean inStep =
          fold.container().type() instanceof Type.ListOf
              && fold.count() == CompoundTerms.size(fold.container());
      Member turn =
          witnesses.turn(
              fold,
              inStep
                  ? FoldTerms.at(fold.container(), index)
                  : witnesses.in(fold.container(), element));
      return turn.present().and(element.eq(turn.value()));
    }
    return element.eq(
        switch (list.kind()) {
          case IF ->
              parts
                  .get(0)
                  .pick(
                      CompoundTerms.element(parts.get(1), index),
                      CompoundTerms.element(parts.get(2), index));
          case CONCAT -> {
            Term before = CompoundTerms.size(parts.get(0));
            yield index
                .lt(before)
                .pick(
                    CompoundTerms.element(parts.get(0), index),
                    CompoundTerms.element(parts.get(1), index.minus(before)));
          }
          case SLICE -> CompoundTerms.element(parts.get(0), index.plus(parts.get(1)));
          default -> element;
        });
  }
}
