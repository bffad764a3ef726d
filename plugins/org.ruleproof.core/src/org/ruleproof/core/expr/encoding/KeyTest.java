package org.ruleproof.core.expr.encoding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Value;

/** A condition that holds just when one term, its key, lies in some stretches of values. */
record KeyTest(Term key, List<Interval> stretches) {

  /** Null unless the operator compares a term with a constant, or looks for it in one. */
  static @Nullable KeyTest of(Operator operator, List<Encoded> operands) {
    if (operands.size() != 2) {
      return null;
    }
    Term left = operands.get(0).value();
    Term right = operands.get(1).value();
    if (operator == Membership.IN
        && right.isConstant()
        && right.value() instanceof Elements listed) {
      return new KeyTest(left, listed.elements().stream().map(Interval::only).toList());
    }
    if (!(operator instanceof Comparison comparison) || left.isConstant() == right.isConstant()) {
      return null;
    }
    return right.isConstant()
        ? new KeyTest(left, stretches(comparison, right.value(), true))
        : new KeyTest(right, stretches(comparison, left.value(), false));
  }

  /** Null unless all test one key, and under {@code and} each has a single stretch. */
  static @Nullable KeyTest of(Expr.Connective connective, List<KeyTest> parts) {
    Term key = parts.get(0).key;
    List<Interval> all = parts.stream().flatMap(part -> part.stretches.stream()).toList();
    if (connective == Expr.Connective.IMPLIES || parts.stream().anyMatch(part -> part.key != key)) {
      return null;
    }
    if (connective == Expr.Connective.OR) {
      return new KeyTest(key, all);
    }
    return parts.stream().allMatch(part -> part.stretches.size() == 1)
        ? new KeyTest(key, all.stream().reduce(Interval::within).stream().toList())
        : null;
  }

  private static List<Interval> stretches(Comparison comparison, Value constant, boolean keyFirst) {
    Interval at = Interval.only(constant);
    Interval less = new Interval(Cut.FIRST, at.from());
    Interval atMost = new Interval(Cut.FIRST, at.to());
    Interval greater = new Interval(at.to(), Cut.LAST);
    Interval atLeast = new Interval(at.from(), Cut.LAST);
    return switch (comparison) {
      case EQUAL -> List.of(at);
      case NOT_EQUAL -> List.of(less, greater);
      case LESS -> List.of(keyFirst ? less : greater);
      case AT_MOST -> List.of(keyFirst ? atMost : atLeast);
      case GREATER -> List.of(keyFirst ? greater : less);
      case AT_LEAST -> List.of(keyFirst ? atLeast : atMost);
    };
  }
}
