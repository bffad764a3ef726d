package org.ruleproof.core.logic.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Bounds;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.z3.ValueSolver;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Gives a SAT model the values that it lacks, so that a large, mostly Boolean problem need not go
 * to Z3 whole. Z3 sees only the comparisons that the model gets wrong and those tied to them, and
 * its values are kept for later models.
 */
final class TheoryRefinement implements AutoCloseable {
  private static final long MILLIS = 1000;

  private final Budget budget;
  private final Set<Term> indexed = new HashSet<>();

  /** For each variable, the conditions on it alone, whose truth the SAT solver has settled. */
  private final Map<Term, List<Term>> pins = new HashMap<>();

  private final Map<Term, List<Term>> unknowns = new HashMap<>();
  private final Map<Term, Value> remembered = new HashMap<>();
  private final SolverResetPolicy resets = new SolverResetPolicy();
  private @Nullable ValueSolver z3;

  TheoryRefinement(Budget budget) {
    this.budget = budget.atMost(Limit.SOLVER_TIME, MILLIS);
  }

  /** Takes note of a condition that the SAT solver has been given. */
  void index(Term condition) {
    PostOrder.walk(
        condition,
        indexed::contains,
        Term::isConnective,
        term -> {
          indexed.add(term);
          if (term.isPropositional() && !term.isConnective() && !term.isConstant()) {
            pins.computeIfAbsent(
                    term.kind() == TermKind.VARIABLE ? term : Bounds.subject(term),
                    key -> new ArrayList<>())
                .add(term);
          }
        });
  }

  /** How many variables the SAT solver settles. */
  int booleanSize() {
    return pins.size();
  }

  /** The model with every remembered value that changes none of its Boolean part. */
  Model recall(Model assignment) {
    Map<Term, Value> kept = new HashMap<>();
    Model old = new Model(remembered::get);
    remembered.forEach(
        (variable, value) -> {
          if (pins.getOrDefault(variable, List.of()).stream()
              .allMatch(pin -> old.holds(pin) == assignment.holds(pin))) {
            kept.put(variable, value);
          }
        });
    return kept.isEmpty()
        ? assignment
        : new Model(term -> kept.containsKey(term) ? kept.get(term) : assignment.chosen(term));
  }

  /**
   * Looks for values that bear out the literals. If possible, {@link #recall} then gives them; if
   * impossible, the core is some conditions that can never hold together.
   */
  Verdict refine(List<Term> literals, Model assignment, Model recalled) {
    Set<Term> question = tiedToTheWrong(literals, recalled);
    Set<Term> changing = new LinkedHashSet<>();
    question.forEach(literal -> changing.addAll(unknownsOf(literal)));
    for (Term variable : changing) {
      pins.getOrDefault(variable, List.of())
          .forEach(pin -> question.add(assignment.holds(pin) ? pin : pin.not()));
    }
    if (resets.isDue(question, /* forced= */ false)) {
      close();
    }
    if (z3 == null) {
      z3 = new ValueSolver(List.of(), budget);
    }
    Verdict verdict = z3.check(List.copyOf(question));
    if (verdict instanceof Verdict.Possible possible) {
      changing.forEach(unknown -> remembered.put(unknown, possible.model().chosen(unknown)));
    }
    return verdict;
  }

  /** Drops the remembered values, for a caller who keeps them itself. */
  void forget() {
    remembered.clear();
  }

  private Set<Term> tiedToTheWrong(List<Term> literals, Model recalled) {
    Map<Object, List<Term>> byTie = new HashMap<>();
    literals.forEach(
        literal ->
            ties(literal)
                .forEach(tie -> byTie.computeIfAbsent(tie, key -> new ArrayList<>()).add(literal)));
    Set<Term> tied = new LinkedHashSet<>();
    Deque<Term> open =
        new ArrayDeque<>(literals.stream().filter(literal -> !recalled.holds(literal)).toList());
    while (!open.isEmpty()) {
      Term literal = open.pop();
      if (tied.add(literal)) {
        ties(literal)
            .forEach(tie -> open.addAll(Objects.requireNonNullElse(byTie.remove(tie), List.of())));
      }
    }
    return tied;
  }

  /** What a literal can share with another: a variable that may change, or a function. */
  private Stream<Object> ties(Term literal) {
    return unknownsOf(literal).stream()
        .filter(
            unknown ->
                unknown.kind() == TermKind.CALL
                    || unknown.type() != Type.Basic.BOOLEAN
                    || !pins.containsKey(unknown))
        .map(unknown -> unknown.kind() == TermKind.CALL ? unknown.function() : unknown);
  }

  private List<Term> unknownsOf(Term literal) {
    return unknowns.computeIfAbsent(
        literal,
        root -> {
          Set<Term> below = new LinkedHashSet<>();
          PostOrder.walk(root, below::contains, below::add);
          return below.stream()
              .filter(term -> term.kind() == TermKind.VARIABLE || term.kind() == TermKind.CALL)
              .toList();
        });
  }

  @Override
  public void close() {
    if (z3 != null) {
      z3.close();
      z3 = null;
    }
  }
}
