package org.ruleproof.core.logic.z3;

import static org.ruleproof.core.logic.CalendarTerms.RANKS_IN_MONTH;
import static org.ruleproof.core.logic.CalendarTerms.RANKS_IN_YEAR;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type.Basic;

/**
 * A date as integer unknowns, of which its day number and its rank are both linear sums. Its year
 * starts in March, so that the leap day comes last.
 */
final class CivilDate {
  /** From 1 March of year 0 to 1 January 1970. */
  private static final int EPOCH = 719_468;

  private static final int JANUARY = 10;
  private static final int FEBRUARY = 11;

  /** The leap days before its year, and before the next. */
  final LeapDays start;

  final LeapDays end;

  private final Terms terms;
  private final Term year;
  private final Term month;
  private final Term day;
  private final Term daysBeforeMonth;
  private final Term monthLength;

  CivilDate(Term year) {
    this.year = year;
    terms = year.terms();
    start = LeapDays.unknown(year);
    end = LeapDays.unknown(year.plus(1));
    month = terms.intermediate("month", Basic.INTEGER);
    day = terms.intermediate("day", Basic.INTEGER);
    daysBeforeMonth = terms.intermediate("days before the month", Basic.INTEGER);
    monthLength = terms.intermediate("length of the month", Basic.INTEGER);
  }

  /** Another, in a year that is given as an offset: Z3 then branches on that, which is small. */
  CivilDate inAnotherYear() {
    return new CivilDate(year.plus(terms.intermediate("years", Basic.INTEGER)));
  }

  Term part(TermKind kind) {
    Term early = terms.number(JANUARY).le(month);
    return switch (kind) {
      case YEAR -> early.pick(year.plus(1), year);
      case MONTH -> early.pick(month.plus(1 - JANUARY), month.plus(3));
      case DAY -> day;
      case RANK -> year.times(RANKS_IN_YEAR).plus(month.plus(2).times(RANKS_IN_MONTH)).plus(day);
      default -> throw new IllegalArgumentException("no part of a date: " + kind);
    };
  }

  Term dayNumber() {
    return year.times(365).plus(start.count()).plus(daysBeforeMonth).plus(day).plus(-1 - EPOCH);
  }

  /** That its month has that day. */
  Term exists() {
    Term leapDay = end.count().minus(start.count());
    List<Term> facts = new ArrayList<>();
    int before = 0;
    for (int index = 0; index <= FEBRUARY; index++) {
      int length = Month.MARCH.plus(index).minLength();
      Term hasLength =
          index < FEBRUARY
              ? between(length, monthLength, length)
              : between(length, monthLength.minus(leapDay), length)
                  .and(LeapDays.isLeap(end.year()).eq(terms.number(1).le(leapDay)));
      facts.add(
          between(index, month, index)
              .implies(between(before, daysBeforeMonth, before).and(hasLength)));
      before += length;
    }
    facts.addAll(List.of(between(0, month, FEBRUARY), between(1, day, 31), day.le(monthLength)));
    facts.add(between(0, leapDay, 1));
    // These follow, but with them most proofs need not try each month.
    facts.add(between(28, monthLength, 31));
    facts.add(between(0, daysBeforeMonth.minus(month.times(30)), 7));
    return terms.and(facts);
  }

  Term isMonthsAfter(CivilDate from, Term months) {
    return from.month
        .plus(months)
        .eq(year.minus(from.year).times(12).plus(month))
        .and(day.eq(from.day.le(monthLength).pick(from.day, monthLength)));
  }

  /** The lemma that gives its parts, if it lies in or beside the month of another. */
  Term isDaysAfter(CivilDate from, Term days) {
    Term months = year.minus(from.year).times(12).plus(month).minus(from.month);
    Term sum = from.day.plus(days);
    Term over = sum.minus(from.monthLength);
    Term inside = terms.number(1).le(sum).and(over.le(terms.number(0)));
    return terms.and(
        List.of(
            inside.implies(
                between(0, year.minus(from.year), 0).and(between(0, months, 0)).and(day.eq(sum))),
            between(-27, sum, 0)
                .implies(between(-1, months, -1).and(day.eq(sum.plus(monthLength)))),
            between(1, over, 28).implies(between(1, months, 1).and(day.eq(over)))));
  }

  static Term between(long low, Term number, long high) {
    return number.terms().number(low).le(number).and(number.le(number.terms().number(high)));
  }
}
