package org.ruleproof.core.expr.operators;

import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Dates as day numbers, for arithmetic, in values and in terms. */
final class Days {
  /** How far from 1970 a computed date may lie: about 27 million years. */
  static final long FARTHEST = 10_000_000_000L;

  private static final Range REACH = new Range(Num.of(-FARTHEST), Num.of(FARTHEST), false);

  private Days() {}

  /** A date's day number; a number as it is. */
  static Num number(Value value) {
    return value instanceof Value.Day day ? Num.of(day.epochDay()) : (Num) value;
  }

  static Term number(Term term) {
    return term.type() == Type.Basic.DATE ? ArithmeticTerms.dayNumber(term) : term;
  }

  static Value date(Num dayNumber) {
    if (!REACH.contains(dayNumber)) {
      throw tooFar();
    }
    return new Value.Day(dayNumber.longValue());
  }

  /** The number as a date, if that is what the operator gives. */
  static Term typed(Term number, Operator.Context context) {
    if (context.type() != Type.Basic.DATE) {
      return number;
    }
    context.failsWhen(Fault.Reason.OUT_OF_RANGE, number.within(REACH).not());
    return ArithmeticTerms.date(number);
  }

  static Fault tooFar() {
    return new Fault(Fault.Reason.OUT_OF_RANGE, "the date would be millions of years away");
  }
}
