package org.ruleproof.core.associons;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Constant;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.values.Value;

/** The paper, word for word: it tries every value for every unknown, against every tuple. */
record NaiveInterpreter(Statement statement, List<Value> universe) {
  /** Whether some choices lead from one store to another in rounds that change this many tuples. */
  boolean allows(Set<List<Value>> before, Set<List<Value>> after, List<Long> changes) {
    Set<Set<List<Value>>> stores = Set.of(before);
    for (long change : changes) {
      Set<Set<List<Value>>> next = new HashSet<>();
      for (Set<List<Value>> store : stores) {
        for (Set<List<Value>> effect : effects(solutions(store), 0, store, after)) {
          if (effect.size() == change) {
            Set<List<Value>> changed = new HashSet<>(store);
            effect.forEach(statement.right().negated() ? changed::remove : changed::add);
            next.add(changed);
          }
        }
      }
      stores = next;
    }
    return stores.contains(after) && solutions(after).isEmpty();
  }

  /**
   * Whether values that match every term have a filter order a number against a text.
   *
   * @param deciding whether to count only those whose right side nothing else brings about
   */
  boolean mixes(Set<List<Value>> store, boolean deciding) {
    Set<Set<List<Value>>> certain =
        matching(store)
            .filter(values -> !mixes(values))
            .filter(this::passes)
            .map(values -> effect(values, store))
            .collect(Collectors.toSet());
    return matching(store)
        .filter(this::mixes)
        .anyMatch(
            values ->
                !deciding
                    || (!holds(statement.right(), values, store)
                        && !certain.contains(effect(values, store))));
  }

  private boolean mixes(List<Value> values) {
    return statement.filters().stream()
        .filter(filter -> filter.comparison().holds(-1) != filter.comparison().holds(1))
        .anyMatch(
            filter ->
                (value(filter.left(), values) instanceof Value.Text)
                    != (value(filter.right(), values) instanceof Value.Text));
  }

  private List<List<Value>> solutions(Set<List<Value>> store) {
    return matching(store)
        .filter(this::passes)
        .filter(values -> !holds(statement.right(), values, store))
        .toList();
  }

  private boolean passes(List<Value> values) {
    return statement.filters().stream().allMatch(filter -> holds(filter, values));
  }

  private Stream<List<Value>> matching(Set<List<Value>> store) {
    List<List<Value>> candidates = List.of(List.of());
    for (int i = 0; i < statement.unknowns().size(); i++) {
      candidates =
          candidates.stream()
              .flatMap(
                  start ->
                      universe.stream()
                          .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return candidates.stream()
        .filter(values -> statement.left().stream().allMatch(term -> holds(term, values, store)));
  }

  /** Each set of tuples that a round may change, of those that can still end in the goal. */
  private Set<Set<List<Value>>> effects(
      List<List<Value>> solutions, int k, Set<List<Value>> store, Set<List<Value>> goal) {
    if (solutions.isEmpty()) {
      return Set.of();
    }
    if (k == statement.unknowns().size()) {
      Set<List<Value>> effect = effect(solutions.get(0), store);
      boolean fits =
          statement.right().negated()
              ? Collections.disjoint(goal, effect)
              : goal.containsAll(effect);
      return fits ? Set.of(effect) : Set.of();
    }
    boolean chosen = statement.unknowns().get(k).chosen();
    Set<Set<List<Value>>> effects = chosen ? new HashSet<>() : Set.of(Set.of());
    for (List<List<Value>> group :
        solutions.stream().collect(Collectors.groupingBy(values -> values.get(k))).values()) {
      Set<Set<List<Value>>> own = effects(group, k + 1, store, goal);
      if (chosen) {
        effects.addAll(own);
      } else {
        effects =
            effects.stream()
                .flatMap(
                    a ->
                        own.stream()
                            .map(
                                b ->
                                    Stream.concat(a.stream(), b.stream())
                                        .collect(Collectors.toSet())))
                .collect(Collectors.toSet());
      }
    }
    return effects;
  }

  private Set<List<Value>> effect(List<Value> values, Set<List<Value>> store) {
    TuplePattern right = statement.right();
    return right.negated()
        ? store.stream().filter(tuple -> matches(right, values, tuple)).collect(Collectors.toSet())
        : Set.of(right.elements().stream().map(element -> value(element, values)).toList());
  }

  private boolean holds(TuplePattern term, List<Value> values, Set<List<Value>> store) {
    return store.stream().anyMatch(tuple -> matches(term, values, tuple)) != term.negated();
  }

  /** The universe is listed in order. */
  private boolean holds(Filter filter, List<Value> values) {
    int left = universe.indexOf(value(filter.left(), values));
    return filter.comparison().holds(left - universe.indexOf(value(filter.right(), values)));
  }

  private boolean matches(TuplePattern term, List<Value> values, List<Value> tuple) {
    for (int i = 0; i < term.arity() && i < tuple.size(); i++) {
      Element element = term.elements().get(i);
      if (!(element instanceof Element.Wildcard) && !value(element, values).equals(tuple.get(i))) {
        return false;
      }
    }
    return term.arity() == tuple.size();
  }

  /** The tests number their unknowns from 0, without gaps. */
  private static Value value(Element element, List<Value> values) {
    return element instanceof Constant constant
        ? constant.value()
        : values.get(((Unknown) element).number());
  }
}
