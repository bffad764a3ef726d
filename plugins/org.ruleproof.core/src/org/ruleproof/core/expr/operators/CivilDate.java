package org.ruleproof.core.expr.operators;

import java.util.List;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * Year, month and day as terms. The calendar repeats every 400 years, and a year that starts in
 * March has its leap day last, so division by constants is all that it takes.
 */
record CivilDate(Term year, Term month, Term day) {
  private static final int DAYS_IN_ERA = 146_097;

  /** From 1 March of year 0 to 1 January 1970. */
  private static final int EPOCH = 719_468;

  static CivilDate of(Term date) {
    Terms terms = date.terms();
    Term days = ArithmeticTerms.dayNumber(date).plus(EPOCH);
    Term century = days.times(4).plus(3).div(DAYS_IN_ERA);
    Term inCentury = days.minus(century.times(DAYS_IN_ERA).div(4));
    Term yearInCentury = inCentury.times(4).plus(3).div(1461);
    Term inYear = inCentury.minus(yearInCentury.times(1461).div(4));
    Term fromMarch = inYear.times(5).plus(2).div(153);
    Term early = terms.number(10).le(fromMarch);
    Term marchYear = century.times(100).plus(yearInCentury);
    return new CivilDate(
        early.pick(marchYear.plus(1), marchYear),
        early.pick(fromMarch.plus(-9), fromMarch.plus(3)),
        inYear.minus(daysBefore(fromMarch)).plus(1));
  }

  /** Whole periods of so many months from one date to another, rounded towards zero. */
  static Term periodsBetween(Term from, Term to, int months) {
    Term distance = of(to).rank().minus(of(from).rank());
    long period = 32L * months;
    Term forwards = from.le(to);
    Term whole = forwards.pick(distance, distance.times(-1)).div(period);
    // Finding out that a later date has a higher rank would take the solver far longer.
    Term days =
        ArithmeticTerms.abs(ArithmeticTerms.dayNumber(to).minus(ArithmeticTerms.dayNumber(from)));
    Term atLeast = whole.times(months == 12 ? 365 : 28).le(days);
    Term atMost = days.le(whole.plus(1).times(months == 12 ? 366 : 31));
    Terms terms = from.terms();
    terms.addFact(whole, terms.and(List.of(terms.number(0).le(whole), atLeast, atMost)));
    return forwards.pick(whole, whole.times(-1));
  }

  CivilDate plusMonths(Term months) {
    CivilDate first = firstOf(monthNumber().plus(months));
    Term length = firstOf(monthNumber().plus(months).plus(1)).dayNumber().minus(first.dayNumber());
    return new CivilDate(first.year, first.month, day.le(length).pick(day, length));
  }

  Term dayNumber() {
    Term fromMarchOfZero = monthNumber().plus(-2);
    Term years = fromMarchOfZero.div(12);
    Term leapDays = years.div(4).minus(years.div(100)).plus(years.div(400));
    Term inYear = daysBefore(fromMarchOfZero.minus(years.times(12))).plus(day).plus(-1);
    return years.times(365).plus(leapDays).plus(inYear).plus(-EPOCH);
  }

  private static CivilDate firstOf(Term monthNumber) {
    Term year = monthNumber.div(12);
    return new CivilDate(
        year, monthNumber.minus(year.times(12)).plus(1), monthNumber.terms().number(1));
  }

  private static Term daysBefore(Term monthFromMarch) {
    return monthFromMarch.times(153).plus(2).div(5);
  }

  private Term monthNumber() {
    return year.times(12).plus(month).plus(-1);
  }

  /** Orders dates as if every month had 32 days. */
  private Term rank() {
    return monthNumber().times(32).plus(day);
  }
}
