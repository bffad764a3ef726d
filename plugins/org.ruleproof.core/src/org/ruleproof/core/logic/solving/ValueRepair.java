package org.ruleproof.core.logic.solving;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.repair.LocalEngine;
import org.ruleproof.core.logic.repair.Occurrences;
import org.ruleproof.core.logic.repair.ValueSearch;

/** Puts the values of a {@link LocalEngine} right by local search, where its clauses hold. */
final class ValueRepair {
  private final List<Term> conditions;
  private final Occurrences occurrences;
  private final LocalEngine local;
  private final Budget budget;
  private Set<Term> broken = Set.of();

  ValueRepair(List<Term> conditions, LocalEngine local, Budget budget) {
    this.conditions = conditions;
    this.local = local;
    this.budget = budget;
    occurrences = new Occurrences(conditions, condition -> true);
  }

  /** Whether the goal and all conditions in force now hold. If not, nothing has changed. */
  boolean meets(Term goal, IntList failing, BitSet inForce, int attempt) {
    List<Term> goals = goal.conjuncts();
    Function<Term, List<Term>> readers = readers(goals, inForce);
    Model start = local.model();
    List<Term> wrong = new ArrayList<>(goals.stream().filter(part -> !start.holds(part)).toList());
    failing.forEach((int number) -> wrong.add(conditions.get(number)));
    ValueSearch search = new ValueSearch(start::chosen, readers, attempt, budget);
    boolean repaired = search.repair(wrong);
    broken = search.broken();
    if (!repaired) {
      return false;
    }
    // Once more, and in one model: calls of a true unknown must agree across conditions.
    Set<Term> concerned = new LinkedHashSet<>(goals);
    search.moved().forEach(variable -> concerned.addAll(readers.apply(variable)));
    occurrences.calling().stream()
        .filter(inForce::get)
        .mapToObj(conditions::get)
        .forEach(concerned::add);
    Model found = search.model();
    if (!concerned.stream().allMatch(found::holds)) {
      return false;
    }
    local.adopt(found, List.copyOf(concerned));
    return true;
  }

  /**
   * The conditions that the last search had to repair, and the simple ones on the same variables.
   * If it failed, a conflict is likely among them.
   */
  BitSet contested(BitSet inForce) {
    BitSet contested = new BitSet();
    for (Term term : ConeOfInfluence.of(List.copyOf(broken))) {
      occurrences
          .of(term)
          .intStream()
          .filter(inForce::get)
          .filter(
              number ->
                  broken.contains(conditions.get(number))
                      || conditions.get(number).isPropositional())
          .forEach(contested::set);
    }
    return contested;
  }

  private Function<Term, List<Term>> readers(List<Term> goals, BitSet inForce) {
    Occurrences inGoals = new Occurrences(goals, goal -> true);
    Map<Term, List<Term>> known = new HashMap<>();
    return variable ->
        known.computeIfAbsent(
            variable,
            unknown ->
                Stream.concat(
                        inGoals.of(variable).intStream().mapToObj(goals::get),
                        occurrences
                            .of(variable)
                            .intStream()
                            .filter(inForce::get)
                            .mapToObj(conditions::get))
                    .toList());
  }
}
