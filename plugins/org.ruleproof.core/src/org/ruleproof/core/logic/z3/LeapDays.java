package org.ruleproof.core.logic.z3;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type.Basic;

/**
 * How many leap days there have been from year 0 to the end of February of a year. Its definition
 * divides three times, which Z3 is slow at. So the count starts as an unknown near the truth, and
 * Z3 is given a lemma where a model gets it wrong.
 */
record LeapDays(Term year, Term count) {
  private static final int ERA = 400;

  static LeapDays unknown(Term year) {
    return new LeapDays(year, year.terms().intermediate("leap days", Basic.INTEGER));
  }

  static Term isLeap(Term year) {
    return isMultiple(year, 4).and(isMultiple(year, 100).not().or(isMultiple(year, ERA)));
  }

  /** The lemma that a year adds at most one leap day, counting from a known year. */
  Term isNear(long known) {
    Term zero = year.terms().number(0);
    Term years = year.plus(-known);
    Term leaps = count.plus(-upTo(known));
    return zero.le(years)
        .implies(zero.le(leaps).and(leaps.minus(years).le(zero)))
        .and(years.le(zero).implies(leaps.le(zero).and(zero.le(leaps.minus(years)))));
  }

  Term isExact() {
    return count.eq(year.div(4).minus(year.div(100)).plus(year.div(ERA)));
  }

  /** A lemma is true whatever year it is about, so one past all dates may be taken for 0. */
  long yearIn(Model model) {
    Num chosen = (Num) model.valueOf(year);
    return chosen.abs().compare(Num.of(Integer.MAX_VALUE)) < 0 ? chosen.longValue() : 0;
  }

  boolean isRightIn(Model model) {
    return model.valueOf(count).equals(Num.of(upTo(yearIn(model))));
  }

  Term isIn(long known) {
    return CivilDate.between(known, year, known);
  }

  /** The lemma that at most one year in four is a leap year, on the way to a later one. */
  Term growsSlowlyTo(LeapDays later) {
    Term zero = year.terms().number(0);
    Term years = later.year.minus(year);
    Term leaps = later.count.minus(count);
    return zero.le(years).implies(zero.le(leaps).and(leaps.times(4).minus(years).le(zero.plus(3))));
  }

  /** The lemma of the fewest and most leap days in so many years, whichever they are. */
  Term span(LeapDays later, long length) {
    Terms terms = year.terms();
    LongSummaryStatistics possible =
        LongStream.range(0, ERA).map(y -> upTo(y + length) - upTo(y)).summaryStatistics();
    Term years = later.year.minus(year);
    Term leaps = later.count.minus(count);
    return terms.and(
        List.of(
            terms.number(length).le(years).implies(terms.number(possible.getMin()).le(leaps)),
            years.le(terms.number(length)).implies(leaps.le(terms.number(possible.getMax())))));
  }

  private static long upTo(long year) {
    return Math.floorDiv(year, 4) - Math.floorDiv(year, 100) + Math.floorDiv(year, ERA);
  }

  private static Term isMultiple(Term number, int of) {
    return ArithmeticTerms.mod(number, number.terms().number(of)).le(number.terms().number(0));
  }
}
