package org.ruleproof.language.lowering;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Interval;

/** Works out the expressions that must be known before a run: the ends of ranges, and keys. */
final class Constants {
  private Constants() {}

  static @Nullable Value valueOf(Expr expression, BlockContext context) {
    if (expression.type() == Type.Basic.NOTHING) {
      return null;
    }
    String problem = " must be a constant, written with only literals and operators";
    try {
      Value value = fold(expression);
      if (value != null) {
        return value;
      }
    } catch (Fault fault) {
      problem = " has no value: " + fault.getMessage();
    }
    Span place = expression.place();
    context.report(Finding.of(Code.TYPE_MISMATCH, place, "", TypeWording.quote(place) + problem));
    return null;
  }

  static @Nullable Range range(Interval interval, Type type, Scope scope) {
    if (!type.isNumber() && type != Type.Basic.DATE) {
      if (type != Type.Basic.NOTHING) {
        String message =
            "only a number or a date can have a range, and this is " + TypeWording.a(type);
        scope.context().error(Code.TYPE_MISMATCH, interval, message);
      }
      return null;
    }
    Value low = interval.getLow() == null ? null : scope.constant(interval.getLow(), type);
    Value high = interval.getHigh() == null ? null : scope.constant(interval.getHigh(), type);
    boolean failed =
        (low == null && interval.getLow() != null) || (high == null && interval.getHigh() != null);
    return failed
        ? null
        : new Range(
            low, interval.getDots().startsWith("<"), high, interval.getDots().endsWith("<"));
  }

  private static @Nullable Value fold(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.value() == Value.ABSENT ? null : constant.value();
    }
    if (!(expression instanceof Expr.Apply) && !(expression instanceof Expr.Chain)) {
      return null;
    }
    Value[] parts = expression.parts().stream().map(Constants::fold).toArray(Value[]::new);
    if (Arrays.asList(parts).contains(null)) {
      return null;
    }
    if (expression instanceof Expr.Apply apply) {
      return apply.operator().apply(parts);
    }
    List<Expr.Link> links = ((Expr.Chain) expression).links();
    Value value = parts[0];
    for (int i = 0; i < links.size(); i++) {
      value = links.get(i).operator().apply(new Value[] {value, parts[i + 1]});
    }
    return value;
  }
}
