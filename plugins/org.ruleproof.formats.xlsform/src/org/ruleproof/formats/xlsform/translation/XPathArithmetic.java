package org.ruleproof.formats.xlsform.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Rounding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.xpath.Infix;

/**
 * XPath's arithmetic, on exact numbers. A product or quotient of two answers is an unknown, which
 * keeps every question to the solver decidable.
 */
final class XPathArithmetic {
  private static final int MOST_PLACES = 30;

  private XPathArithmetic() {}

  static SymbolicValue apply(Numeric a, Infix operator, Numeric b, Site site) {
    if (a.isNaN() || b.isNaN()) {
      return Numeric.NAN;
    }
    Num right = b.constant();
    boolean divides = operator == Infix.DIV || operator == Infix.MOD;
    if (divides && right != null && right.signum() == 0) {
      return operator == Infix.MOD ? Numeric.NAN : byZero(a.when(b.guard()), site);
    }
    if (right == null && (divides || (operator == Infix.TIMES && a.constant() == null))) {
      return site.unknown("products and quotients of two answers")
          .number(Type.Basic.DECIMAL)
          .when(Guards.and(a.filled(), b.filled()));
    }
    return switch (operator) {
      case PLUS -> link(a, Arithmetic.ADD, b, site);
      case MINUS -> link(a, Arithmetic.SUBTRACT, b, site);
      case TIMES -> link(a, Arithmetic.MULTIPLY, b, site);
      case DIV -> link(a, Arithmetic.DIVIDE, b, site);
      default -> {
        Numeric times = truncate(link(a, Arithmetic.DIVIDE, b, site), site);
        yield link(a, Arithmetic.SUBTRACT, link(times, Arithmetic.MULTIPLY, b, site), site);
      }
    };
  }

  private static SymbolicValue byZero(Numeric dividend, Site site) {
    Numeric zero = Numeric.number(Num.ZERO, site.place());
    return SymbolicValue.either(
        Relations.numbers(dividend, Infix.GREATER, zero, site),
        new SymbolicValue.Infinite(1),
        SymbolicValue.either(
            Relations.numbers(dividend, Infix.LESS, zero, site),
            new SymbolicValue.Infinite(-1),
            Numeric.NAN));
  }

  /** A run of sums, or of products, stays one flat chain. */
  private static Numeric link(Numeric a, Arithmetic operator, Numeric b, Site site) {
    Expr guard = Guards.and(a.guard(), b.guard());
    Span place = site.place();
    Num x = a.constant();
    Num y = b.constant();
    if (x != null && y != null) {
      return Numeric.number((Num) operator.apply(new Value[] {x, y}), place).when(guard);
    }
    boolean daysBetween = operator == Arithmetic.SUBTRACT && a.holdsDate() && b.holdsDate();
    Expr left = daysBetween ? a.value() : a.amount();
    Expr right = daysBetween ? b.value() : b.amount();
    Type type = Objects.requireNonNull(operator.resultType(List.of(left.type(), right.type())));
    List<Expr.Link> links = new ArrayList<>();
    if (left instanceof Expr.Chain run && isSum(run.links().get(0).operator()) == isSum(operator)) {
      links.addAll(run.links());
      left = run.first();
    }
    links.add(new Expr.Link(operator, right, type, place));
    return Numeric.number(new Expr.Chain(left, links, place), guard);
  }

  private static boolean isSum(Operator operator) {
    return operator == Arithmetic.ADD || operator == Arithmetic.SUBTRACT;
  }

  static Numeric negate(Numeric a, Site site) {
    return unary(Arithmetic.NEGATE, a, site);
  }

  static Numeric round(Rounding rounding, Numeric a, Site site) {
    boolean whole = a.value().type() != Type.Basic.DECIMAL;
    return whole && rounding != Rounding.ABS ? a : unary(rounding, a, site);
  }

  /** Toward zero, as {@code int()} does. */
  static Numeric truncate(Numeric a, Site site) {
    if (a.value().type() != Type.Basic.DECIMAL) {
      return a;
    }
    Expr zero = Exprs.number(Num.ZERO, site.place());
    Expr negative = Guards.compare(a.value(), Comparison.LESS, zero, site.place());
    Numeric up = round(Rounding.CEILING, a, site);
    Numeric down = round(Rounding.FLOOR, a, site);
    if (negative instanceof Expr.Constant) {
      return Guards.isTrue(negative) ? up : down;
    }
    return a.withValue(Exprs.ifElse(negative, up.value(), down.value(), site.place()));
  }

  /** Halves go up, toward positive infinity. */
  static Numeric roundTo(Numeric a, Numeric places, Site site) {
    Num digits = Numeric.known(places);
    if (digits == null
        || !digits.isLong()
        || digits.signum() < 0
        || digits.longValue() > MOST_PLACES) {
      return site.unknown("`round()`").number(Type.Basic.DECIMAL);
    }
    Numeric half = Numeric.number(Num.ONE.dividedBy(Num.of(2)), site.place());
    if (digits.signum() == 0) {
      return round(Rounding.FLOOR, link(a, Arithmetic.ADD, half, site), site);
    }
    Numeric scale = Numeric.number(Num.tenTo((int) digits.longValue()), site.place());
    Numeric shifted = link(link(a, Arithmetic.MULTIPLY, scale, site), Arithmetic.ADD, half, site);
    return link(round(Rounding.FLOOR, shifted, site), Arithmetic.DIVIDE, scale, site);
  }

  private static Numeric unary(Operator operator, Numeric a, Site site) {
    Num known = a.constant();
    return a.withValue(
        known == null
            ? Exprs.apply(operator, site.place(), a.amount())
            : Exprs.number((Num) operator.apply(new Value[] {known}), site.place()));
  }
}
