package org.ruleproof.core.logic.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Value;

/** The comparisons of values that a SAT model relies on, each as the model takes it. */
final class Justification {
  private final Model assignment;
  private final Model values;
  private final Map<Term, Value> truth = new HashMap<>();

  /**
   * Prepares to justify.
   *
   * @param assignment the SAT solver's model, which takes such comparisons as free
   * @param values where there is a choice, what these values bear out is taken
   */
  Justification(Model assignment, Model values) {
    this.assignment = assignment;
    this.values = values;
  }

  List<Term> of(List<Term> conditions) {
    List<Term> literals = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Deque<Term> open = new ArrayDeque<>(conditions);
    while (!open.isEmpty()) {
      Term term = open.pop();
      if (term.isPropositional() || !seen.add(term)) {
        continue;
      }
      if (term.isConnective()) {
        open.addAll(reasons(term));
      } else {
        literals.add(truth(term) == Value.TRUE ? term : term.not());
      }
    }
    return literals;
  }

  /** Operands that together give the connective its truth. */
  private List<Term> reasons(Term term) {
    Value own = truth(term);
    if (term.kind() == (own == Value.TRUE ? TermKind.OR : TermKind.AND)) {
      Comparator<Term> cheapest =
          Comparator.comparingInt(
              part -> part.isPropositional() ? 0 : values.valueOf(part) == own ? 1 : 2);
      return term.operands().stream().filter(part -> truth(part) == own).min(cheapest).stream()
          .toList();
    }
    if (term.kind() == TermKind.IF) {
      return List.of(term.operand(0), term.operand(truth(term.operand(0)) == Value.TRUE ? 1 : 2));
    }
    return term.operands();
  }

  private Value truth(Term root) {
    PostOrder.walk(
        root,
        truth::containsKey,
        term -> term.isConnective() && !term.isPropositional(),
        term -> truth.put(term, decide(term)));
    return Objects.requireNonNull(truth.get(root));
  }

  private Value decide(Term term) {
    if (term.isPropositional()) {
      return assignment.valueOf(term);
    }
    return term.isConnective()
        ? TermSemantics.of(term, term.operands().stream().map(truth::get).toList())
        : assignment.chosen(term);
  }
}
