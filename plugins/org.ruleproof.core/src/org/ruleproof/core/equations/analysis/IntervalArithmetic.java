package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Interval arithmetic: bounds for each term, given the ranges of the inputs. It visits a term once
 * for all questions, and proves most divisions safe and many claims with no solver. A date counts
 * as its day number, and a condition as 0 or 1.
 */
final class IntervalArithmetic {
  private static final NumericBounds FALSE = NumericBounds.of(Num.ZERO);
  private static final NumericBounds TRUE = NumericBounds.of(Num.ONE);
  private static final NumericBounds EITHER = FALSE.hull(TRUE);

  private final Map<Term, NumericBounds> known = new HashMap<>();

  /** Takes the range of a variable, before any question. */
  void confine(Term variable, Range range) {
    if (!range.isEmpty()) {
      known.put(variable, new NumericBounds(number(range.low()), number(range.high())));
    }
  }

  /** Whether the condition is shown never to hold. */
  boolean refutes(Term condition) {
    PostOrder.walk(condition, known::containsKey, term -> known.put(term, compute(term)));
    return of(condition).equals(FALSE);
  }

  private NumericBounds compute(Term term) {
    List<NumericBounds> parts = term.operands().stream().map(this::of).toList();
    return switch (term.kind()) {
      case CONSTANT -> constant(term.value());
      case NOT -> truth(parts.contains(FALSE), parts.contains(TRUE));
      case AND -> truth(parts.stream().allMatch(TRUE::equals), parts.contains(FALSE));
      case OR -> truth(parts.contains(TRUE), parts.stream().allMatch(FALSE::equals));
      case IF -> choice(term);
      case EQUAL -> equal(parts.get(0), parts.get(1));
      case LESS_OR_EQUAL ->
          truth(
              parts.get(0).isBelow(parts.get(1), true), parts.get(1).isBelow(parts.get(0), false));
      case PLUS, COUNT -> parts.stream().reduce(NumericBounds::plus).orElseThrow();
      case TIMES -> parts.get(0).times(parts.get(1));
      case QUOTIENT -> parts.get(0).times(parts.get(1).reciprocal());
      case DIV -> parts.get(0).times(parts.get(1).reciprocal()).floor();
      case MOD -> FALSE.hull(parts.get(1));
      case FLOOR -> parts.get(0).floor();
      case DAY_NUMBER -> parts.get(0);
      case MONTH -> new NumericBounds(Num.ONE, Num.of(12));
      case DAY -> new NumericBounds(Num.ONE, Num.of(31));
      case SIZE -> NumericBounds.NOT_NEGATIVE;
      default -> term.type() == Basic.BOOLEAN ? EITHER : NumericBounds.ALL;
    };
  }

  private NumericBounds choice(Term choice) {
    Term condition = choice.operand(0);
    if (!of(condition).equals(EITHER)) {
      return of(choice.operand(of(condition).equals(TRUE) ? 1 : 2));
    }
    return given(condition, true, choice.operand(1))
        .hull(given(condition, false, choice.operand(2)));
  }

  /** Narrower where the condition compares the term itself, as in {@code min} and {@code max}. */
  private NumericBounds given(Term condition, boolean truth, Term term) {
    if (condition.kind() == TermKind.NOT) {
      return given(condition.operand(0), !truth, term);
    }
    if (condition.kind() != TermKind.LESS_OR_EQUAL || !condition.operands().contains(term)) {
      return of(term);
    }
    Term less = condition.operand(truth ? 0 : 1);
    Term more = condition.operand(truth ? 1 : 0);
    return term == less ? of(term).atMost(of(more)) : of(term).atLeast(of(less));
  }

  private NumericBounds of(Term term) {
    return requireNonNull(known.get(term));
  }

  private static NumericBounds equal(NumericBounds a, NumericBounds b) {
    return truth(
        a.isBelow(b, true) && b.isBelow(a, true), a.isBelow(b, false) || b.isBelow(a, false));
  }

  private static NumericBounds truth(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : EITHER;
  }

  private static NumericBounds constant(Value value) {
    Num number = number(value);
    return value instanceof Value.Bool truth
        ? truth(truth.truth(), true)
        : new NumericBounds(number, number);
  }

  private static @Nullable Num number(@Nullable Value value) {
    if (value instanceof Value.Day day) {
      return Num.of(day.epochDay());
    }
    return value instanceof Num number ? number : null;
  }
}
