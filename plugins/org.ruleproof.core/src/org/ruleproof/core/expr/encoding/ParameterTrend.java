package org.ruleproof.core.expr.encoding;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;

/**
 * What every recursive call does to a parameter, as its text shows. It holds at any depth, and so
 * keeps an index that counts up from 1 from being taken for 0.
 */
enum ParameterTrend {
  SAME,
  RISING,
  FALLING,
  UNKNOWN;

  static ParameterTrend of(Function function, int index) {
    Binding parameter = function.parameters().get(index);
    Set<ParameterTrend> trends = EnumSet.noneOf(ParameterTrend.class);
    Exprs.walkThroughCalls(
        requireNonNull(function.body()),
        part -> {
          if (part instanceof Expr.Call call && call.function() == function) {
            trends.add(of(call.parts().get(index), parameter));
          }
        });
    trends.remove(SAME);
    return trends.isEmpty() ? SAME : trends.size() == 1 ? trends.iterator().next() : UNKNOWN;
  }

  private static ParameterTrend of(Expr argument, Binding parameter) {
    if (argument instanceof Expr.Local local && local.binding() == parameter) {
      return SAME;
    }
    if (argument instanceof Expr.Chain chain
        && of(chain.first(), parameter) == SAME
        && chain.links().size() == 1
        && chain.links().get(0).operand() instanceof Expr.Constant step
        && step.value() instanceof Num size
        && size.signum() > 0) {
      return chain.links().get(0).operator() == Arithmetic.ADD
          ? RISING
          : chain.links().get(0).operator() == Arithmetic.SUBTRACT ? FALLING : UNKNOWN;
    }
    return UNKNOWN;
  }

  /** What it says of the parameter in a call, and in any call nested within that. */
  Term relates(Term outer, Term nested) {
    return switch (this) {
      case RISING -> outer.le(nested);
      case FALLING -> nested.le(outer);
      case SAME, UNKNOWN -> outer.terms().truth(true);
    };
  }
}
