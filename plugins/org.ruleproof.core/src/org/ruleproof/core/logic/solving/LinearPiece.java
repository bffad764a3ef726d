package org.ruleproof.core.logic.solving;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.solving.LinearProgram.Inequality;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * The polyhedron around a model in which every condition holds for the same reasons, and the
 * objective is linear. Each point inside it is a model too, if its integers are whole.
 *
 * <p>Its coordinates say how far a number has moved from the model: a variable, a field or element
 * of one, or the result of rounding down. Whatever is not linear keeps its operands as they are.
 */
final class LinearPiece {
  private final Model model;
  private final boolean holdsLeftFactors;

  /** For each term that was met, by how much it grows with each coordinate. */
  private final Map<Term, Map<Term, Num>> slopes = new HashMap<>();

  private final List<Inequality> faces = new ArrayList<>();
  private final Set<Term> usedWhole = new HashSet<>();
  private final Map<Term, Num> objective;
  private boolean callsExternal;

  /**
   * The model must meet the conditions, and give the objective a value.
   *
   * @param holdsLeftFactors which side of a product of two unknowns stays as it is
   */
  LinearPiece(Model model, List<Term> conditions, Term objective, boolean holdsLeftFactors) {
    this.model = model;
    this.holdsLeftFactors = holdsLeftFactors;
    this.objective = linearize(objective);
    if (!this.objective.isEmpty()) {
      conditions.forEach(this::linearize);
    }
  }

  /** How the objective can grow while the integers stay. Points come arbitrarily close to that. */
  LinearProgram withIntegersFixed() {
    return new LinearProgram(objective, faces, each -> !isWhole(each) && canMove(each));
  }

  /**
   * The same if integers could be fractions. Its bound is only a hint; but where it has none, the
   * piece has none, since a multiple of a rational ray is whole.
   */
  LinearProgram relaxed() {
    return new LinearProgram(objective, faces, this::canMove);
  }

  /** A gain of the relaxed program, less what its integers may lose by being whole. */
  Num inWholeSteps(Num gain) {
    Num step =
        objective.entrySet().stream()
            .filter(each -> isWhole(each.getKey()))
            .map(each -> each.getValue().abs())
            .reduce(Num.ZERO, Num::plus);
    return step.signum() == 0 ? gain : gain.dividedBy(step).floor().times(step);
  }

  private static boolean isWhole(Term coordinate) {
    return coordinate.type() == Basic.INTEGER;
  }

  private boolean canMove(Term coordinate) {
    for (Term part = coordinate; isPath(part); part = part.operand(0)) {
      if (usedWhole.contains(part) || part.kind() == TermKind.VARIABLE) {
        return !usedWhole.contains(part) && !callsExternal;
      }
    }
    return !callsExternal;
  }

  private Map<Term, Num> linearize(Term root) {
    PostOrder.walkAlong(
        root, slopes::containsKey, this::reasons, term -> slopes.put(term, visit(term)));
    return slopesOf(root);
  }

  /** The terms that give this one its value in the model. */
  private List<Term> reasons(Term term) {
    if (isPath(term) || (term.kind() == TermKind.SIZE && isPath(term.operand(0)))) {
      return List.of();
    }
    if (term.kind() == TermKind.AND || term.kind() == TermKind.OR) {
      Value decisive = Value.of(term.kind() == TermKind.OR);
      return term.operands().stream()
          .filter(operand -> model.valueOf(operand) == decisive)
          .findFirst()
          .map(List::of)
          .orElse(term.operands());
    }
    Term choice = choiceIn(term);
    if (choice == null) {
      return term.operands();
    }
    Term branch = choice.operand(model.holds(choice.operand(0)) ? 1 : 2);
    return List.of(
        choice.operand(0), choice == term ? branch : CompoundTerms.field(branch, term.field()));
  }

  /** The term if it is a choice, or the choice among records of which it is a field. */
  private static @Nullable Term choiceIn(Term term) {
    Term whole = term.kind() == TermKind.FIELD ? term.operand(0) : term;
    return whole.kind() == TermKind.IF ? whole : null;
  }

  /** Whether it is a free variable, or a field or an element that one has in the model. */
  private boolean isPath(Term term) {
    Term part = term;
    while (part.kind() == TermKind.FIELD || isElementInModel(part)) {
      part = part.operand(0);
    }
    return part.kind() == TermKind.VARIABLE && part.terms().factsAbout(part).isEmpty();
  }

  private boolean isElementInModel(Term term) {
    return term.kind() == TermKind.ELEMENT
        && term.operand(1).isConstant()
        && model.valueOf(term.operand(0)) instanceof ListValue list
        && number(term.operand(1)).signum() >= 0
        && number(term.operand(1)).compare(Num.of(list.size())) < 0;
  }

  private Map<Term, Num> visit(Term term) {
    if (isPath(term)) {
      if (term.type().isNumber()) {
        return Map.of(term, Num.ONE);
      }
      usedWhole.add(term);
      return Map.of();
    }
    if (choiceIn(term) != null) {
      return slopesOf(reasons(term).get(1));
    }
    return switch (term.kind()) {
      case PLUS -> sum(slopesOf(term.operand(0)), Num.ONE, slopesOf(term.operand(1)));
      case TIMES -> product(term.operand(0), term.operand(1));
      case QUOTIENT, DIV, MOD -> division(term);
      case FLOOR -> floor(term, slopesOf(term.operand(0)), number(term.operand(0)));
      case EQUAL, LESS_OR_EQUAL ->
          term.operand(0).type().isNumber() ? comparison(term) : constant(term);
      default -> constant(term);
    };
  }

  private Map<Term, Num> constant(Term term) {
    // The model only supposes what such a function gives, so nothing is concluded from it.
    callsExternal |= term.kind() == TermKind.CALL && term.function().computation() == null;
    reasons(term).forEach(this::hold);
    return Map.of();
  }

  private Map<Term, Num> product(Term left, Term right) {
    boolean holdsLeft =
        slopesOf(left).isEmpty() || (holdsLeftFactors && !slopesOf(right).isEmpty());
    Term held = holdsLeft ? left : right;
    hold(held);
    return sum(Map.of(), number(held), slopesOf(holdsLeft ? right : left));
  }

  private Map<Term, Num> division(Term term) {
    hold(term.operand(1));
    Num divisor = number(term.operand(1));
    if (divisor.signum() == 0) {
      return Map.of();
    }
    Map<Term, Num> dividend = slopesOf(term.operand(0));
    Map<Term, Num> exact = sum(Map.of(), Num.ONE.dividedBy(divisor), dividend);
    if (term.kind() == TermKind.QUOTIENT) {
      return exact;
    }
    Map<Term, Num> whole = floor(term, exact, number(term.operand(0)).dividedBy(divisor));
    return term.kind() == TermKind.DIV ? whole : sum(dividend, divisor.negate(), whole);
  }

  /** A new coordinate, which stays less than 1 below a number that has this value and slopes. */
  private Map<Term, Num> floor(Term coordinate, Map<Term, Num> exact, Num value) {
    if (exact.isEmpty()) {
      return exact;
    }
    Map<Term, Num> whole = Map.of(coordinate, Num.ONE);
    Num fraction = value.minus(value.floor());
    atMost(whole, exact, fraction);
    atMost(exact, whole, Num.ONE.minus(fraction));
    return whole;
  }

  private Map<Term, Num> comparison(Term term) {
    Num gap = number(term.operand(1)).minus(number(term.operand(0)));
    Map<Term, Num> left = slopesOf(term.operand(0));
    Map<Term, Num> right = slopesOf(term.operand(1));
    boolean strictAndWhole =
        !model.holds(term) && isWhole(term.operand(0)) && isWhole(term.operand(1));
    Num room = strictAndWhole ? gap.abs().minus(Num.ONE) : gap.abs();
    if (gap.signum() >= 0) {
      atMost(left, right, room);
    }
    if (gap.signum() < 0 || (gap.signum() == 0 && term.kind() == TermKind.EQUAL)) {
      atMost(right, left, room);
    }
    return Map.of();
  }

  private void hold(Term term) {
    atMost(slopesOf(term), Map.of(), Num.ZERO);
    atMost(Map.of(), slopesOf(term), Num.ZERO);
  }

  /** One number may gain on another by no more than the room. */
  private void atMost(Map<Term, Num> one, Map<Term, Num> other, Num room) {
    Map<Term, Num> difference = sum(one, Num.of(-1), other);
    if (!difference.isEmpty()) {
      faces.add(new Inequality(difference, room));
    }
  }

  private static Map<Term, Num> sum(Map<Term, Num> base, Num factor, Map<Term, Num> added) {
    if (added.isEmpty()) {
      return base;
    }
    Map<Term, Num> sum = new LinkedHashMap<>(base);
    added.forEach((coordinate, slope) -> sum.merge(coordinate, slope.times(factor), Num::plus));
    sum.values().removeIf(slope -> slope.signum() == 0);
    return sum;
  }

  private Map<Term, Num> slopesOf(Term term) {
    return requireNonNull(slopes.get(term));
  }

  private Num number(Term term) {
    return (Num) model.valueOf(term);
  }
}
