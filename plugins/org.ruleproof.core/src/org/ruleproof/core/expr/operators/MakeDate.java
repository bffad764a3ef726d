package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.DATE;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CalendarTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/** {@code date(year, month, day)}, for the dates that can be written. */
public enum MakeDate implements Builtin {
  OF_PARTS;

  private static final Signature SIGNATURE =
      new Signature(
          "date", "a text, or a year, a month and a day", gives(DATE, INTEGER, INTEGER, INTEGER));

  private static final Range YEARS = upTo(9999);
  private static final Range MONTHS = upTo(12);
  private static final int ORIGIN = 2000;

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Value apply(Value[] v) {
    if (YEARS.contains(v[0]) && MONTHS.contains(v[1])) {
      YearMonth month = YearMonth.of(small(v[0]), small(v[1]));
      if (upTo(month.lengthOfMonth()).contains(v[2])) {
        return Value.Day.of(month.atDay(small(v[2])));
      }
    }
    throw new Fault(
        Fault.Reason.BAD_CONVERSION,
        YEARS.contains(v[0])
            ? "there is no day %s in month %s of %s".formatted(v[2], v[1], v[0])
            : "a year must be in %s, and %s is not".formatted(YEARS, v[0]));
  }

  @Override
  public Term encode(List<Term> t, Context context) {
    Terms terms = context.terms();
    Term year = t.get(0);
    Term month = t.get(1);
    Term day = t.get(2);
    Term exists = year.within(YEARS).and(month.within(MONTHS)).and(hasDay(year, month, day));
    context.failsWhen(Fault.Reason.BAD_CONVERSION, exists.not());
    Term first =
        CalendarTerms.addMonths(
            terms.constant(Value.Day.of(LocalDate.of(ORIGIN, 1, 1)), DATE),
            year.plus(-ORIGIN).times(12).plus(month).plus(-1));
    Term date = ArithmeticTerms.date(first.plus(day.plus(-1)));
    Term hasParts =
        CalendarTerms.part(TermKind.YEAR, date)
            .eq(year)
            .and(CalendarTerms.part(TermKind.MONTH, date).eq(month))
            .and(CalendarTerms.part(TermKind.DAY, date).eq(day));
    // It follows, but the solver would have to count leap days to see it.
    terms.addFact(date, exists.implies(hasParts));
    return date;
  }

  private static Term hasDay(Term year, Term month, Term day) {
    Terms terms = year.terms();
    Term leap = divides(4, year).and(divides(100, year).implies(divides(400, year)));
    List<Term> limits = new ArrayList<>(List.of(day.within(upTo(31))));
    for (Month each : Month.values()) {
      Term fits =
          leap.pick(day.le(terms.number(each.maxLength())), day.le(terms.number(each.minLength())));
      limits.add(month.eq(terms.number(each.getValue())).implies(fits));
    }
    return terms.and(limits);
  }

  private static Term divides(int divisor, Term year) {
    return ArithmeticTerms.mod(year, year.terms().number(divisor)).eq(year.terms().number(0));
  }

  private static Range upTo(int last) {
    return new Range(Num.ONE, Num.of(last), false);
  }

  private static int small(Value integer) {
    return (int) ((Num) integer).longValue();
  }
}
