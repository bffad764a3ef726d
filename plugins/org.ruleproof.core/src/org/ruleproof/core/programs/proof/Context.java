package org.ruleproof.core.programs.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.NodeSignature;

/**
 * What is known to hold at a point of a tree.
 *
 * @param premises the guards and {@code requires} on the way there
 * @param facts what the goals that gave its values say of them
 * @param trusted the last few of those goals that are known only by their contracts
 */
record Context(List<Premise> premises, Term facts, List<Trusted> trusted) {
  private static final int MOST_TRUSTED = 4;
  private static final int NEAREST_FACTS = 24;
  private static final int MANY_TERMS = 100;

  /** A guard or a {@code requires}, and the goal that it stands before. */
  record Premise(Term holds, Cause cause, Goal goal, boolean isGuard) {}

  /** A use of a called node, of a lemma, or of an action with no body. */
  record Trusted(NodeSignature site, Goal goal, List<Term> inputs, List<Term> outputs) {}

  static Context empty(Terms terms) {
    return new Context(List.of(), terms.truth(true), List.of());
  }

  Context given(List<Premise> more) {
    return more.isEmpty()
        ? this
        : new Context(Stream.concat(premises.stream(), more.stream()).toList(), facts, trusted);
  }

  Context knowing(Term fact) {
    return new Context(premises, facts.and(fact), trusted);
  }

  Context knowing(NodeAssertion outcome) {
    return new Context(
        premises, facts.and(outcome.holds()), nearest(List.of(trusted, outcome.trusted())));
  }

  /** The premises and what the nearest contracts promise, in the names that are used here. */
  List<Cause> known() {
    List<Cause> known = new ArrayList<>();
    for (Premise premise : premises) {
      known.add(new Cause(premise.cause.place(), "known: " + premise.cause.text()));
    }
    for (Trusted use : trusted) {
      for (Contract.Clause clause : use.goal.contract().ensures()) {
        String promise = Annotation.inNamesOf(use.site, clause.expression());
        known.add(new Cause(use.site.place(), "known of " + use.site.call() + ": " + promise));
      }
    }
    known.sort(Comparator.comparing(Cause::place, Span.READING_ORDER));
    return known;
  }

  /** The question whether the condition can hold here. */
  List<Term> with(Term condition) {
    return Stream.concat(premises.stream().map(Premise::holds), Stream.of(facts, condition))
        .toList();
  }

  /**
   * The same with only the facts that were learnt last, if there are many more. Along a chain of
   * calls those are usually enough for a proof, which then does not grow with the chain.
   */
  Optional<Context> recent() {
    List<Term> found = new ArrayList<>();
    Set<Term> met = new HashSet<>();
    Deque<Term> open = new ArrayDeque<>(List.of(facts));
    while (!open.isEmpty() && met.size() < NEAREST_FACTS) {
      Term fact = open.remove();
      if (met.add(fact)) {
        if (fact.kind() == TermKind.AND) {
          open.addAll(fact.operands());
        } else {
          found.add(fact);
        }
      }
    }
    return ConeOfInfluence.exceeds(List.of(facts), MANY_TERMS) && !open.isEmpty()
        ? Optional.of(new Context(premises, facts.terms().and(found), trusted))
        : Optional.empty();
  }

  /** A few of the uses, called nodes before actions, so that none of the former is overlooked. */
  static List<Trusted> nearest(List<List<Trusted>> uses) {
    List<Trusted> all = new ArrayList<>(uses.stream().flatMap(List::stream).distinct().toList());
    Collections.reverse(all);
    all.sort(Comparator.comparing(use -> use.goal() instanceof Action));
    return List.copyOf(all.subList(0, Math.min(MOST_TRUSTED, all.size())));
  }
}
