package org.ruleproof.core.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Turns conditions into clauses. What has no Boolean encoding becomes a free variable. */
final class Clauses {
  /** How many terms are looked through to write a condition as one clause, with no gates. */
  private static final int INLINED = 1000;

  private final Gates gates;
  private final Map<Term, Domain> domains = new HashMap<>();
  private final Set<Term> added = new HashSet<>();
  private int[] literals = new int[0];

  Clauses(Gates gates) {
    this.gates = gates;
  }

  void add(Term condition) {
    Deque<Term> open = new ArrayDeque<>(List.of(condition));
    while (!open.isEmpty()) {
      Term next = open.pop();
      if (added.add(next)) {
        List<Term> conjuncts = disjuncts(next.not());
        if (conjuncts.isEmpty()) {
          addClause(next);
        }
        conjuncts.forEach(part -> open.push(part.not()));
      }
    }
  }

  private void addClause(Term condition) {
    IntList clause = new IntArrayList();
    Deque<Term> open = new ArrayDeque<>(List.of(condition));
    for (int seen = 0; !open.isEmpty(); seen++) {
      Term next = open.pop();
      List<Term> parts = seen < INLINED ? disjuncts(next) : List.of();
      if (parts.isEmpty()) {
        clause.add(literal(next));
      }
      parts.forEach(open::push);
    }
    gates.clause(clause.toIntArray());
  }

  /** The parts of an {@code or}, or of a negated {@code and}; none for anything else. */
  private static List<Term> disjuncts(Term term) {
    if (term.kind() == Kind.NOT && term.operand(0).kind() == Kind.AND) {
      return term.operand(0).operands().stream().map(Term::not).toList();
    }
    return term.kind() == Kind.OR ? term.operands() : List.of();
  }

  /** The literal that is true exactly when the condition is. */
  int literal(Term condition) {
    if (known(condition) == 0) {
      if (literals.length < condition.terms().size()) {
        literals = Arrays.copyOf(literals, 2 * condition.terms().size());
      }
      PostOrder.walk(
          condition,
          term -> known(term) != 0,
          Term::isConnective,
          term -> literals[term.id()] = define(term));
    }
    return known(condition);
  }

  private int known(Term term) {
    return term.id() < literals.length ? literals[term.id()] : 0;
  }

  private int define(Term term) {
    if (!term.isConnective()) {
      return atom(term);
    }
    int[] inputs = new int[term.operands().size()];
    Arrays.setAll(inputs, i -> known(term.operand(i)));
    return switch (term.kind()) {
      case NOT -> -inputs[0];
      case AND -> gates.and(inputs);
      case OR -> gates.or(inputs);
      case IF -> gates.pick(inputs[0], inputs[1], inputs[2]);
      case EQUAL -> gates.pick(inputs[0], inputs[1], -inputs[1]);
      default -> gates.atMost(term.bound(), inputs);
    };
  }

  private int atom(Term term) {
    if (Domain.covers(term)) {
      return domains
          .computeIfAbsent(Domain.subject(term), variable -> new Domain(variable, gates))
          .literal(term);
    }
    int literal = gates.fresh();
    if (term.isConstant()) {
      gates.clause(term.isTrue() ? literal : -literal);
    }
    return literal;
  }

  /**
   * What an assignment to the first {@code variables} SAT variables chooses for a term, if
   * anything.
   */
  @Nullable Value valueIn(BitSet assignment, int variables, Term term) {
    if (term.type() == Type.Basic.BOOLEAN) {
      return Value.of(assignment.get(known(term)));
    }
    Domain domain = domains.get(term);
    return domain == null ? null : domain.valueIn(assignment, variables);
  }
}
