package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;

/**
 * What the ranges of the enclosing loops say of their variables. It shows without a solver that an
 * index such as that of {@code all i in 1..size(a): a[i] > 0} is inside its list, which spares a
 * proof most of its quantifiers.
 *
 * @param gaps integers that are 0 or more
 */
record LoopBounds(List<Term> gaps) {
  static final LoopBounds NONE = new LoopBounds(List.of());

  private static final int MOST_CHAINED = 3;
  private static final int MOST_TERMS = 200;

  LoopBounds within(Term source, Term element) {
    if (!RangeTerms.isRange(source)) {
      return this;
    }
    List<Term> more = new ArrayList<>(gaps);
    more.add(element.minus(source.operand(0)));
    more.add(source.operand(1).minus(element));
    return new LoopBounds(more);
  }

  boolean imply(Term condition) {
    return !gaps.isEmpty()
        && !ConeOfInfluence.exceeds(List.of(condition), MOST_TERMS)
        && hold(condition, true);
  }

  private boolean hold(Term condition, boolean truth) {
    List<Term> parts = condition.operands();
    return switch (condition.kind()) {
      case NOT -> hold(parts.get(0), !truth);
      case AND, OR ->
          truth == (condition.kind() == TermKind.AND)
              ? parts.stream().allMatch(part -> hold(part, truth))
              : parts.stream().anyMatch(part -> hold(part, truth));
      case LESS_OR_EQUAL ->
          parts.stream().allMatch(part -> part.type() == Type.Basic.INTEGER)
              && isNatural(
                  truth
                      ? parts.get(1).minus(parts.get(0))
                      : parts.get(0).minus(parts.get(1)).plus(-1),
                  MOST_CHAINED);
      default -> false;
    };
  }

  /** Whether it is a sum of a few of the gaps and a constant that is 0 or more. */
  private boolean isNatural(Term number, int gapsLeft) {
    Map<Term, Num> factors = new HashMap<>();
    Num constant = expand(number, Num.ONE, factors);
    return factors.values().stream().allMatch(Num.ZERO::equals)
        ? constant.signum() >= 0
        : gapsLeft > 0 && gaps.stream().anyMatch(gap -> isNatural(number.minus(gap), gapsLeft - 1));
  }

  /** Adds the factor of each part that is not linear, and gives the constant. */
  private static Num expand(Term term, Num factor, Map<Term, Num> factors) {
    if (term.isConstant()) {
      return ((Num) term.value()).times(factor);
    } else if (term.kind() == TermKind.PLUS) {
      return expand(term.operand(0), factor, factors)
          .plus(expand(term.operand(1), factor, factors));
    } else if (term.kind() == TermKind.TIMES && term.operand(1).isConstant()) {
      return expand(term.operand(0), factor.times((Num) term.operand(1).value()), factors);
    }
    factors.merge(term, factor, Num::plus);
    return Num.ZERO;
  }
}
