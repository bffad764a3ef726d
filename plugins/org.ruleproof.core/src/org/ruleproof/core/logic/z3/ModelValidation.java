package org.ruleproof.core.logic.z3;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.repair.ValueSearch;
import org.ruleproof.core.values.Value;

/**
 * Evaluates a question under the values that Z3 chose, and says what is wrong with them.
 *
 * @param texts those that the question mentions
 */
record ModelValidation(List<Term> question, Map<Term, Value> choices, Set<Value> texts) {
  /** To how many places a decimal that does not end is rounded, in turn. */
  static final List<Integer> PLACES = List.of(2, 6, 12);

  /** The choices as they are. */
  Model raw() {
    return new Model(choices::get);
  }

  /** The choices, made as plain as they can be while the question holds. */
  Optional<Model> valid() {
    Set<Map<Term, Value>> candidates = new LinkedHashSet<>();
    for (int places : PLACES) {
      candidates.add(new ModelSimplifier(places, texts, false).of(choices));
      candidates.add(new ModelSimplifier(places, null, true).of(choices));
    }
    return candidates.stream()
        .filter(this::holds)
        .findFirst()
        .map(candidate -> new Model(ModelSimplifier.withPlainLists(candidate, this::holds)::get));
  }

  /** The same after a local search, which knows the true calendar and can put the dates right. */
  Optional<Model> repaired(Budget budget) {
    Map<Term, Value> values = new ModelSimplifier(PLACES.get(0), null, true).of(choices);
    return ValueSearch.solve(question, values, budget)
        .flatMap(found -> new ModelValidation(question, found, texts).valid());
  }

  /** A guess that keeps the question from being evaluated. */
  Optional<Term> guess() {
    Model model = raw();
    List<Term> open =
        question.stream().filter(part -> model.valueOf(part) == Value.ABSENT).toList();
    return ConeOfInfluence.of(open).stream()
        .filter(term -> term.kind() == TermKind.GUESS)
        .findFirst();
  }

  /** A variable whose value nobody could write down. */
  Optional<Term> unwritable() {
    Map<Term, Value> written = new ModelSimplifier(0, null, true).of(choices);
    return choices.keySet().stream()
        .filter(variable -> !Objects.equals(choices.get(variable), written.get(variable)))
        .findFirst();
  }

  private boolean holds(Map<Term, Value> candidate) {
    return question.stream().allMatch(new Model(candidate::get)::holds);
  }
}
