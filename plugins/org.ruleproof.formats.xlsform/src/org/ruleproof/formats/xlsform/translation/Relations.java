package org.ruleproof.formats.xlsform.translation;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.xpath.Infix;

/**
 * XPath's comparisons. Order is always of numbers. Equality is of booleans if either side is one,
 * else of numbers if either side is one, else of texts.
 */
final class Relations {
  private static final Range WRITABLE_DAYS =
      new Range(Num.of(Value.Day.FIRST.epochDay()), Num.of(Value.Day.LAST.epochDay()), false);

  private Relations() {}

  static Expr compare(SymbolicValue a, Infix relation, SymbolicValue b, Site site) {
    if (relation == Infix.UNEQUAL) {
      return Guards.not(compare(a, Infix.EQUAL, b, site));
    }
    return a.test(
        x ->
            b.test(y -> relation == Infix.EQUAL ? equal(x, y, site) : order(x, relation, y, site)));
  }

  private static Expr order(SymbolicValue a, Infix relation, SymbolicValue b, Site site) {
    if (a instanceof SymbolicValue.Infinite x) {
      return b instanceof SymbolicValue.Infinite y
          ? Guards.of(relation.holdsFor(x.sign() - y.sign()))
          : Guards.and(
              Guards.of(relation.holdsFor(x.sign())), Conversions.number(b, site).filled());
    }
    if (b instanceof SymbolicValue.Infinite || (b instanceof OneOf && !(a instanceof OneOf))) {
      return order(b, relation.mirrored(), a, site);
    }
    if (a instanceof OneOf one && isPlain(b)) {
      return one.testText(text -> order(new SymbolicValue.Literal(text), relation, b, site));
    }
    return numbers(Conversions.number(a, site), relation, Conversions.number(b, site), site);
  }

  /** Whether it is small enough to be written out once for each option of a list. */
  private static boolean isPlain(SymbolicValue value) {
    return value instanceof SymbolicValue.Literal
        || (value instanceof Numeric number && number.value().parts().isEmpty());
  }

  static Expr numbers(Numeric a, Infix relation, Numeric b, Site site) {
    if (a.constant() != null && b.constant() == null) {
      return numbers(b, relation.mirrored(), a, site);
    }
    Comparison comparison =
        switch (relation) {
          case LESS -> Comparison.LESS;
          case AT_MOST -> Comparison.AT_MOST;
          case GREATER -> Comparison.GREATER;
          case AT_LEAST -> Comparison.AT_LEAST;
          default -> Comparison.EQUAL;
        };
    Expr date = a.holdsDate() ? asDate(b) : null;
    Expr compared =
        date == null
            ? Guards.compare(a.amount(), comparison, b.amount(), site.place())
            : Guards.compare(a.value(), comparison, date, site.place());
    return Guards.and(a.guard(), b.guard(), compared);
  }

  private static @Nullable Expr asDate(Numeric number) {
    Num day = number.constant();
    if (day != null && day.isLong() && WRITABLE_DAYS.contains(day)) {
      Span place = number.value().place();
      return new Expr.Constant(new Value.Day(day.longValue()), Type.Basic.DATE, place);
    }
    return number.holdsDate() ? number.value() : null;
  }

  private static Expr equal(SymbolicValue a, SymbolicValue b, Site site) {
    if (rank(a) > rank(b)) {
      return equal(b, a, site);
    } else if (a instanceof SymbolicValue.Truth) {
      return Guards.same(a.truth(), b.truth(), site.place());
    } else if (a instanceof SymbolicValue.Infinite) {
      // JavaRosa subtracts, and infinity less itself is NaN.
      return Guards.FALSE;
    } else if (a instanceof SeveralOf several) {
      return Guards.choose(
          several.several(site.place()), joinedEquals(b, site), equal(several.single(), b, site));
    } else if (a instanceof OneOf one) {
      return oneEquals(one, b, site);
    } else if (a instanceof Numeric number) {
      return Guards.or(numberEquals(number, b, site), bothBlank(a, b));
    }
    return textsEqual(a, b, site);
  }

  /** Each case of {@link #equal} deals with its own kind and those of a higher rank. */
  private static int rank(SymbolicValue value) {
    if (value instanceof SymbolicValue.Truth) {
      return 0;
    } else if (value instanceof SymbolicValue.Infinite) {
      return 1;
    } else if (value instanceof SeveralOf) {
      return 2;
    } else if (value instanceof OneOf) {
      return 3;
    }
    return value instanceof Numeric ? 4 : value instanceof SymbolicValue.Literal ? 6 : 5;
  }

  private static Expr oneEquals(OneOf one, SymbolicValue other, Site site) {
    if (other instanceof SymbolicValue.Literal literal) {
      return one.is(literal.text());
    }
    Num number = Numeric.known(other);
    return number != null
        ? one.isAny(one.options().worth(number))
        : one.testText(text -> equal(new SymbolicValue.Literal(text), other, site));
  }

  /** Several names with spaces between them are no number, and their order is not known. */
  private static Expr joinedEquals(SymbolicValue other, Site site) {
    boolean possible =
        other instanceof SymbolicValue.Literal literal
            ? literal.text().contains(" ")
            : other instanceof OneOf one
                ? !one.options().where(name -> name.contains(" ")).isEmpty()
                : !(other instanceof Numeric);
    return possible
        ? Guards.and(other.filled(), site.unknown(Selections.ORDER).truth())
        : Guards.FALSE;
  }

  private static Expr numberEquals(Numeric a, SymbolicValue b, Site site) {
    if (a.nature() == Numeric.Nature.NUMBER || b instanceof Numeric) {
      return numbers(a, Infix.EQUAL, Conversions.number(b, site), site);
    }
    if (b instanceof SymbolicValue.Literal literal) {
      Num day = Conversions.parseDay(literal.text());
      return day == null
          ? Guards.FALSE
          : numbers(a, Infix.EQUAL, Numeric.number(day, site.place()), site);
    }
    return Guards.and(a.filled(), b.filled(), site.unknown("text read as a date").truth());
  }

  private static Expr textsEqual(SymbolicValue a, SymbolicValue b, Site site) {
    Expr same = Guards.compare(text(a, site), Comparison.EQUAL, text(b, site), site.place());
    return b.equals(SymbolicValue.Literal.EMPTY) ? a.blank() : Guards.or(same, bothBlank(a, b));
  }

  private static Expr bothBlank(SymbolicValue a, SymbolicValue b) {
    return Guards.isFalse(a.blank()) ? Guards.FALSE : Guards.and(a.blank(), b.blank());
  }

  private static Expr text(SymbolicValue value, Site site) {
    if (value instanceof SymbolicValue.Literal literal) {
      return Exprs.text(literal.text(), site.place());
    }
    return value instanceof SymbolicValue.Typed typed
        ? typed.text()
        : ((SymbolicValue.Opaque) value).unknown().text();
  }
}
