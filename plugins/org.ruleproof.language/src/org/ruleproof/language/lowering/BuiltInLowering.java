package org.ruleproof.language.lowering;

import java.util.List;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.FieldSelection;
import org.ruleproof.core.expr.operators.MakeRecord;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.Power;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.expr.operators.TextFunction;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The call of a built-in function, once its arguments are lowered. */
final class BuiltInLowering {
  private static final String LIST = "list";
  private static final String WANTED = "wanted";

  private final BlockContext context;
  private final OperatorLowering operators;

  BuiltInLowering(Scope scope) {
    context = scope.context();
    operators = new OperatorLowering(scope);
  }

  Expr call(Operator operator, List<Expr> arguments, Span place) {
    Expr call =
        operators.apply(
            isWholePower(operator, arguments) ? Power.WHOLE : operator, arguments, place);
    if (operator == TextFunction.MATCHES
        && call.type() != Type.Basic.NOTHING
        && arguments.get(1) instanceof Expr.Constant pattern) {
      try {
        operator.apply(new Value[] {new Value.Text(""), pattern.value()});
      } catch (Fault malformed) {
        context.report(Finding.of(Code.TYPE_MISMATCH, pattern.place(), "", malformed.getMessage()));
        return Untyped.error(place, arguments);
      }
    }
    return call;
  }

  private static boolean isWholePower(Operator operator, List<Expr> arguments) {
    return operator == Power.ANY
        && Power.WHOLE.resultType(Exprs.types(arguments)) != null
        && arguments.get(1) instanceof Expr.Constant exponent
        && exponent.value() instanceof Num number
        && number.signum() >= 0;
  }

  /** It becomes {@code size([y for y in xs if y = x])}, about which proofs know much. */
  Expr occurrences(List<Expr> arguments, Span place) {
    Expr untyped = Untyped.spread(arguments, place);
    if (untyped != null) {
      return untyped;
    }
    List<Type> types = Exprs.types(arguments);
    if (Membership.CONTAINS.resultType(types) == null
        || !(types.get(0) instanceof Type.Container whole)) {
      String message =
          "`occurrences` needs a list and a value, but here it gets " + TypeWording.all(types);
      context.report(Finding.of(Code.TYPE_MISMATCH, place, "", message));
      return Untyped.error(place, arguments);
    }
    // As a pair both are evaluated, once, even if the list is empty.
    Expr both = Exprs.apply(new MakeRecord(List.of(LIST, WANTED)), place, arguments);
    Binding pair = new Binding("arguments", both.type());
    Binding wanted = new Binding(WANTED, types.get(1));
    Binding element = new Binding("element", whole.element());
    Expr each = new Expr.Local(element, place);
    Expr equal = Exprs.apply(Comparison.EQUAL, place, each, new Expr.Local(wanted, place));
    Expr found =
        new Expr.Loop(Expr.Gathering.LIST, element, field(pair, LIST, place), equal, each, place);
    return new Expr.Where(
        List.of(
            new Expr.Definition(pair, both),
            new Expr.Definition(wanted, field(pair, WANTED, place))),
        Exprs.apply(Sequence.SIZE, place, found),
        place);
  }

  private static Expr field(Binding record, String name, Span place) {
    return Exprs.apply(new FieldSelection(name), place, new Expr.Local(record, place));
  }
}
