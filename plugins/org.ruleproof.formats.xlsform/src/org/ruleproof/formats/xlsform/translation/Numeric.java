package org.ruleproof.formats.xlsform.translation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A number or a date, or else NaN or empty. The core spreads a missing value through arithmetic,
 * and makes a comparison with one false, just as XPath does with NaN.
 *
 * @param value of a numeric type, or of the type date, which counts as its day number
 * @param guard while it is false, the value counts as missing
 * @param stored whether a missing value is empty text, as a field's is, and not NaN
 */
public record Numeric(Expr value, Expr guard, Nature nature, boolean stored)
    implements SymbolicValue {
  static final Numeric NAN = number(Exprs.number(Num.ZERO, Span.NONE), Guards.FALSE);

  /** How it is converted to text. Only the day of a moment is modelled. */
  public enum Nature {
    NUMBER,
    DATE,
    MOMENT
  }

  static Numeric number(Expr value, Expr guard) {
    return new Numeric(value, guard, Nature.NUMBER, false);
  }

  static Numeric number(Num value, Span place) {
    return number(Exprs.number(value, place), Guards.TRUE);
  }

  /** What a variable holds, or else empty. */
  public static Numeric field(Variable variable, Nature nature) {
    return new Numeric(new Expr.Read(variable, variable.place()), Guards.TRUE, nature, true);
  }

  @Override
  public Expr filled() {
    boolean certain = value instanceof Expr.Constant;
    return Guards.and(guard, certain ? Guards.TRUE : new Expr.HasValue(value, value.place()));
  }

  @Override
  public Expr truth() {
    Expr zero = Exprs.number(Num.ZERO, value.place());
    return nature != Nature.NUMBER
        ? filled()
        : Guards.and(guard, Guards.compare(amount(), Comparison.NOT_EQUAL, zero, value.place()));
  }

  @Override
  public Expr blank() {
    return stored ? Guards.not(filled()) : Guards.FALSE;
  }

  @Override
  public List<Expr> expressions() {
    return List.of(value, guard);
  }

  boolean isNaN() {
    return Guards.isFalse(guard);
  }

  boolean holdsDate() {
    return value.type() == Type.Basic.DATE;
  }

  /** The value as a number. */
  Expr amount() {
    Span place = value.place();
    Expr epoch = new Expr.Constant(new Value.Day(0), Type.Basic.DATE, place);
    return holdsDate() ? Exprs.apply(Arithmetic.SUBTRACT, place, value, epoch) : value;
  }

  /** The value, if it is the same whenever there is one. */
  @Nullable Num constant() {
    return value instanceof Expr.Constant known && known.value() instanceof Num n ? n : null;
  }

  /** The number that a value always is, if it is one and no date. */
  static @Nullable Num known(SymbolicValue value) {
    return value instanceof Numeric number
            && number.nature == Nature.NUMBER
            && Guards.isTrue(number.guard)
        ? number.constant()
        : null;
  }

  Numeric as(Nature other) {
    return new Numeric(value, guard, other, stored);
  }

  /** With the same guard; NaN where the new value is missing. */
  Numeric withValue(Expr other) {
    return number(other, guard);
  }

  /** Missing unless the condition holds too. */
  public Numeric when(Expr condition) {
    return new Numeric(value, Guards.and(condition, guard), nature, stored);
  }

  /** One of two, as a plain number. */
  static Numeric choose(Expr test, Numeric yes, Numeric no) {
    Expr guard = Guards.choose(test, yes.guard, no.guard);
    if (yes.isNaN() || no.isNaN()) {
      return number(yes.isNaN() ? no.value : yes.value, guard);
    }
    boolean dates = yes.holdsDate() && no.holdsDate();
    return number(
        Guards.either(test, dates ? yes.value : yes.amount(), dates ? no.value : no.amount()),
        guard);
  }
}
