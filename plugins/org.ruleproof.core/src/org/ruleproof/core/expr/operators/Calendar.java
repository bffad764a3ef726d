package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.DATE;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import com.microsoft.z3.Context;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ruleproof.core.logic.CalendarTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** The functions of the Gregorian calendar. */
public enum Calendar implements Builtin {
  YEAR("year", "a date", gives(INTEGER, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(date(v[0]).getYear());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.part(TermKind.YEAR, t.get(0));
    }
  },

  MONTH("month", "a date", gives(INTEGER, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(date(v[0]).getMonthValue());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.part(TermKind.MONTH, t.get(0));
    }
  },

  DAY("day", "a date", gives(INTEGER, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(date(v[0]).getDayOfMonth());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.part(TermKind.DAY, t.get(0));
    }
  },

  /** Monday is 1. */
  WEEKDAY("weekday", "a date", gives(INTEGER, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(date(v[0]).getDayOfWeek().getValue());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.weekday(t.get(0));
    }
  },

  /** Whole years from the first date to the second; negative if that is earlier. */
  YEARS("years", "two dates", gives(INTEGER, DATE, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(ChronoUnit.YEARS.between(date(v[0]), date(v[1])));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.periodsBetween(t.get(0), t.get(1), CalendarTerms.RANKS_IN_YEAR);
    }
  },

  MONTHS("months", "two dates", gives(INTEGER, DATE, DATE)) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(ChronoUnit.MONTHS.between(date(v[0]), date(v[1])));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CalendarTerms.periodsBetween(t.get(0), t.get(1), CalendarTerms.RANKS_IN_MONTH);
    }
  },

  /** A day that the new month lacks becomes its last. */
  ADD_MONTHS("add-months", "a date and a number of months", gives(DATE, DATE, INTEGER)) {
    @Override
    public Value apply(Value[] v) {
      Num months = (Num) v[1];
      if (!months.isLong() || Math.abs(months.longValue()) > Days.FARTHEST) {
        throw Days.tooFar();
      }
      return Days.date(Num.of(date(v[0]).plusMonths(months.longValue()).toEpochDay()));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return Days.typed(CalendarTerms.addMonths(t.get(0), t.get(1)), context);
    }
  };

  private final Signature signature;

  Calendar(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static LocalDate date(Value value) {
    return ((Value.Day) value).date();
  }
}
