package org.ruleproof.core.logic;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Builds and computes the terms of the Gregorian calendar. A date's rank is its day number in a
 * calendar whose months all have 32 days. Ranks are ordered as dates are, and an age is a
 * difference of two, so most questions about ages need nothing of leap years.
 */
public final class CalendarTerms {
  public static final int RANKS_IN_MONTH = 32;
  public static final int RANKS_IN_YEAR = 12 * RANKS_IN_MONTH;

  /** The calendar repeats after an era, which keeps any date within the reach of the JDK's. */
  private static final Num YEARS_IN_ERA = Num.of(400);

  private static final Num MONTHS_IN_ERA = Num.of(4800);
  private static final Num RANKS_IN_ERA = Num.of(400L * RANKS_IN_YEAR);
  private static final Num DAYS_IN_ERA = Num.of(146_097);

  private static final int MOVES_FOLLOWED = 8;

  private CalendarTerms() {}

  /** The {@link TermKind#YEAR}, {@link TermKind#MONTH}, {@link TermKind#DAY} or rank of a date. */
  public static Term part(TermKind kind, Term date) {
    return date.terms().make(kind, Basic.INTEGER, date);
  }

  /** The day number so many months after a date. */
  public static Term addMonths(Term date, Term months) {
    return date.terms().make(TermKind.ADD_MONTHS, Basic.INTEGER, date, months);
  }

  /** Whole periods of so many ranks from one date to another, rounded towards zero. */
  public static Term periodsBetween(Term from, Term to, int period) {
    Term distance = part(TermKind.RANK, to).minus(part(TermKind.RANK, from));
    // One division serves both signs: Z3 would be told how each of two is ordered to the other.
    Term periods = ArithmeticTerms.abs(distance).div(period);
    return distance.lt(from.terms().number(0)).pick(periods.times(-1), periods);
  }

  static Num year(Value date) {
    return eras(date).times(YEARS_IN_ERA).plus(Num.of(inFirstEra(date).getYear()));
  }

  static Num month(Value date) {
    return Num.of(inFirstEra(date).getMonthValue());
  }

  static Num day(Value date) {
    return Num.of(inFirstEra(date).getDayOfMonth());
  }

  static Num rank(Value date) {
    LocalDate near = inFirstEra(date);
    long months = near.getYear() * 12L + near.getMonthValue() - 1;
    return eras(date)
        .times(RANKS_IN_ERA)
        .plus(Num.of(months * RANKS_IN_MONTH + near.getDayOfMonth()));
  }

  static Num monthsLater(Value date, Num months) {
    LocalDate near = inFirstEra(date).plusMonths(months.mod(MONTHS_IN_ERA).longValue());
    return dayNumber(eras(date).plus(months.div(MONTHS_IN_ERA)), near);
  }

  /** The day number of the last date whose rank is at most this. */
  static Num lastUpTo(Num rank) {
    Num months = rank.div(Num.of(RANKS_IN_MONTH));
    YearMonth month = YearMonth.of(0, 1).plusMonths(months.mod(MONTHS_IN_ERA).longValue());
    long day = Math.min(rank.mod(Num.of(RANKS_IN_MONTH)).longValue(), month.lengthOfMonth());
    return dayNumber(months.div(MONTHS_IN_ERA), month.atDay(1).plusDays(day - 1));
  }

  private static Num dayNumber(Num eras, LocalDate near) {
    return eras.times(DAYS_IN_ERA).plus(Num.of(near.toEpochDay()));
  }

  private static Num eras(Value date) {
    return Num.of(Math.floorDiv(((Value.Day) date).epochDay(), DAYS_IN_ERA.longValue()));
  }

  private static LocalDate inFirstEra(Value date) {
    return LocalDate.ofEpochDay(
        Math.floorMod(((Value.Day) date).epochDay(), DAYS_IN_ERA.longValue()));
  }

  /** Monday is 1. */
  public static Term weekday(Term date) {
    Term week = date.terms().number(7);
    // Day 0 was a Thursday.
    return ArithmeticTerms.mod(dayModulo(date, week).plus(3), week).plus(1);
  }

  /**
   * A date that is moved gets its remainder from that of the date before. The solver then divides a
   * small number, and not two large ones, between which it can search without end.
   */
  static Term dayModulo(Term day, Term modulus) {
    return dayModulo(day, modulus, MOVES_FOLLOWED);
  }

  private static Term dayModulo(Term day, Term modulus, int depth) {
    List<Term> parts = day.operands();
    IntFunction<Term> of = index -> dayModulo(parts.get(index), modulus, depth - 1);
    return switch (depth > 0 ? day.kind() : TermKind.VARIABLE) {
      case DATE, DAY_NUMBER -> of.apply(0);
      case IF -> parts.get(0).pick(of.apply(1), of.apply(2));
      case PLUS -> ArithmeticTerms.mod(of.apply(0).plus(parts.get(1)), modulus);
      default ->
          ArithmeticTerms.mod(
              day.type() == Type.Basic.DATE ? ArithmeticTerms.dayNumber(day) : day, modulus);
    };
  }
}
