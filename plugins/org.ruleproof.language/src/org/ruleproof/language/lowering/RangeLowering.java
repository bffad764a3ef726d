package org.ruleproof.language.lowering;

import static org.ruleproof.core.expr.operators.Comparison.AT_LEAST;
import static org.ruleproof.core.expr.operators.Comparison.AT_MOST;
import static org.ruleproof.core.expr.operators.Comparison.GREATER;
import static org.ruleproof.core.expr.operators.Comparison.LESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.IntegerRange;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;

/** A range in an expression: the test {@code x in a..b}, and the integers that a loop takes. */
final class RangeLowering {
  private final Scope scope;
  private final BlockContext context;

  RangeLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  /** It becomes plain comparisons, which every analysis knows. */
  Expr test(Expression tested, Interval range, Span place) {
    Expr value = scope.infer(tested);
    boolean ordered = value.type().isNumber() || value.type() == Type.Basic.DATE;
    if (!ordered && value.type() != Type.Basic.NOTHING) {
      context.error(
          Code.TYPE_MISMATCH,
          tested,
          "%s is %s, but only a number or a date can lie in a range"
              .formatted(TypeWording.quote(value.place()), TypeWording.a(value.type())));
    }
    if (!ordered) {
      return Untyped.error(place, Stream.concat(Stream.of(value), ends(range)).toList());
    }
    if (value.parts().isEmpty() || range.getLow() == null || range.getHigh() == null) {
      return comparisons(value, range, place);
    }
    Binding once = new Binding("tested", value.type());
    return new Expr.Where(
        List.of(new Expr.Definition(once, value)),
        comparisons(new Expr.Local(once, value.place()), range, place),
        place);
  }

  private Expr comparisons(Expr value, Interval range, Span place) {
    List<Expr> parts = new ArrayList<>();
    if (range.getLow() != null) {
      parts.add(compare(value, lacksLow(range) ? GREATER : AT_LEAST, range.getLow(), place));
    }
    if (range.getHigh() != null) {
      parts.add(compare(value, lacksHigh(range) ? LESS : AT_MOST, range.getHigh(), place));
    }
    return Exprs.and(parts, place);
  }

  private Expr compare(Expr value, Operator comparison, Expression end, Span place) {
    Expr bound = scope.check(end, value.type().isNumber() ? Type.Basic.DECIMAL : value.type());
    return scope
        .dialect()
        .truth(new OperatorLowering(scope).apply(comparison, List.of(value, bound), place));
  }

  /** What a loop goes through: any expression, or the integers of a range. */
  Expr source(Expression node) {
    if (!(node instanceof Interval range)) {
      return scope.infer(node);
    }
    Span place = context.span(range);
    if (range.getLow() == null || range.getHigh() == null) {
      context.error(
          Code.TYPE_MISMATCH, range, "a loop needs both ends of its range, as in `1..12`");
      return Untyped.error(place, ends(range).toList());
    }
    List<Expr> ends =
        List.of(
            end(range.getLow(), lacksLow(range) ? 1 : 0),
            end(range.getHigh(), lacksHigh(range) ? -1 : 0));
    return new OperatorLowering(scope).apply(IntegerRange.CLOSED, ends, place);
  }

  private Expr end(Expression node, int step) {
    Expr end = scope.check(node, Type.Basic.INTEGER);
    Span place = end.place();
    if (end instanceof Expr.Constant constant && constant.value() instanceof Num number) {
      return Exprs.number(number.plus(Num.of(step)), place);
    }
    return step == 0
        ? end
        : new OperatorLowering(scope)
            .apply(Arithmetic.ADD, List.of(end, Exprs.number(Num.of(step), place)), place);
  }

  private Stream<Expr> ends(Interval range) {
    return Stream.of(range.getLow(), range.getHigh()).filter(Objects::nonNull).map(scope::infer);
  }

  private static boolean lacksLow(Interval range) {
    return range.getDots().startsWith("<");
  }

  private static boolean lacksHigh(Interval range) {
    return range.getDots().endsWith("<");
  }
}
