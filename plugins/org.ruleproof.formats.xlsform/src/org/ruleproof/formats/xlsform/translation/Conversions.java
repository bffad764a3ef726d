package org.ruleproof.formats.xlsform.translation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.Rounding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.io.numerals.Numerals;

/** JavaRosa's conversions to numbers and dates. */
final class Conversions {
  private static final Pattern NUMBER = Pattern.compile("-?([0-9]+[.,]?[0-9]*|[.,][0-9]+)");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  private Conversions() {}

  /** Null for NaN. A comma is a decimal point, and there is no exponent or plus sign. */
  static @Nullable Num parseNumber(String text) {
    String trimmed = text.trim();
    return NUMBER.matcher(trimmed).matches()
        ? Num.of(Numerals.read(trimmed.replace(',', '.')))
        : null;
  }

  /** The day number of a text that is just what a date prints as; else null. */
  static @Nullable Num parseDay(String text) {
    try {
      return DATE.matcher(text).matches() ? Num.of(LocalDate.parse(text).toEpochDay()) : null;
    } catch (DateTimeParseException noSuchDay) {
      return null;
    }
  }

  /** A number as a text would give it; a date counts days from 1970. */
  static Numeric number(SymbolicValue value, Site site) {
    Span place = site.place();
    if (value instanceof Numeric numeric) {
      return numeric.withValue(numeric.value());
    } else if (value instanceof SymbolicValue.Literal literal) {
      Num number = parseNumber(literal.text());
      return number == null ? Numeric.NAN : Numeric.number(number, place);
    } else if (value instanceof SymbolicValue.Truth truth) {
      return Numeric.choose(
          truth.truth(), Numeric.number(Num.ONE, place), Numeric.number(Num.ZERO, place));
    } else if (value instanceof OneOf one) {
      return one.toNumber(Conversions::parseNumber, place);
    } else if (value instanceof SeveralOf several) {
      return number(several.single(), site).when(Guards.not(several.several(place)));
    } else if (value instanceof SymbolicValue.Typed typed) {
      return typed.reading().number(Type.Basic.DECIMAL).when(typed.filled());
    } else if (value instanceof SymbolicValue.Opaque opaque) {
      return opaque.unknown().number(Type.Basic.DECIMAL);
    } else if (value instanceof SymbolicValue.Either either) {
      return Numeric.choose(
          either.condition(), number(either.yes(), site), number(either.no(), site));
    }
    return site.unknown("arithmetic on infinity").number(Type.Basic.DECIMAL);
  }

  /** {@code date()} or {@code date-time()}. Empty text stays empty, and NaN stays NaN. */
  static SymbolicValue date(SymbolicValue value, Numeric.Nature nature, Site site) {
    if (value instanceof Numeric numeric) {
      boolean whole = numeric.value().type() != Type.Basic.DECIMAL;
      if (whole) {
        boolean timed = nature == Numeric.Nature.MOMENT && numeric.nature() == nature;
        return numeric.as(timed ? nature : Numeric.Nature.DATE);
      }
      Numeric day =
          nature == Numeric.Nature.DATE
              ? XPathArithmetic.truncate(numeric, site)
              : XPathArithmetic.round(Rounding.FLOOR, numeric, site);
      return new Numeric(day.value(), day.guard(), nature, numeric.stored());
    }
    if (value instanceof SymbolicValue.Literal literal) {
      Num day = parseDay(literal.text());
      if (day != null || literal.text().isEmpty()) {
        return day == null ? literal : Numeric.number(day, site.place()).as(Numeric.Nature.DATE);
      }
    }
    return readingOf(value, site).date(Numeric.Nature.MOMENT).when(value.filled());
  }

  /** {@code decimal-date-time()}, on a device whose clock is set to UTC. */
  static SymbolicValue decimalDate(SymbolicValue value, Site site) {
    SymbolicValue date =
        value instanceof Numeric ? value : date(value, Numeric.Nature.MOMENT, site);
    if (!(date instanceof Numeric day)) {
      return date;
    }
    Expr number =
        day.nature() == Numeric.Nature.MOMENT
            ? site.unknown("times of day").some(Type.Basic.DECIMAL)
            : day.value();
    Expr guard = day.nature() == Numeric.Nature.MOMENT ? day.filled() : day.guard();
    return new Numeric(number, guard, Numeric.Nature.NUMBER, day.stored());
  }

  private static UnmodelledValue readingOf(SymbolicValue text, Site site) {
    if (text instanceof SymbolicValue.Typed typed) {
      return typed.reading();
    }
    return text instanceof SymbolicValue.Opaque opaque
        ? opaque.unknown()
        : site.unknown("text read as a date");
  }
}
