package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.DATE;
import static org.ruleproof.core.values.Type.Basic.DECIMAL;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Exact arithmetic on numbers, and on dates as days. */
public enum Arithmetic implements Builtin {
  ADD(
      "+",
      "two numbers, or a date and a number of days",
      numbers().or(gives(DATE, DATE, INTEGER)).or(gives(DATE, INTEGER, DATE))) {
    @Override
    public Value apply(Value[] v) {
      if (v[0] instanceof Num a && v[1] instanceof Num b) {
        return a.plus(b);
      }
      return Days.date(Days.number(v[0]).plus(Days.number(v[1])));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return Days.typed(Days.number(t.get(0)).plus(Days.number(t.get(1))), context);
    }
  },

  SUBTRACT(
      "-",
      "two numbers, two dates, or a date and a number of days",
      numbers().or(gives(INTEGER, DATE, DATE)).or(gives(DATE, DATE, INTEGER))) {
    @Override
    public Value apply(Value[] v) {
      Num difference = Days.number(v[0]).minus(Days.number(v[1]));
      return v[0] instanceof Value.Day && v[1] instanceof Num ? Days.date(difference) : difference;
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return Days.typed(Days.number(t.get(0)).minus(Days.number(t.get(1))), context);
    }
  },

  MULTIPLY("*", "two numbers", numbers()) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).times((Num) v[1]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).times(t.get(1));
    }
  },

  DIVIDE("/", "two numbers", gives(DECIMAL, DECIMAL, DECIMAL)) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).dividedBy(divisor(v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.quotient(t.get(0), divisor(t.get(1), context));
    }
  },

  DIV("div", "two integers", gives(INTEGER, INTEGER, INTEGER)) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).div(divisor(v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.div(t.get(0), divisor(t.get(1), context));
    }
  },

  MOD("mod", "two integers", gives(INTEGER, INTEGER, INTEGER)) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).mod(divisor(v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.mod(t.get(0), divisor(t.get(1), context));
    }
  },

  NEGATE("-", "a number", gives(INTEGER, INTEGER).or(gives(DECIMAL, DECIMAL))) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).negate();
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).times(-1);
    }
  };

  private final Signature signature;

  Arithmetic(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static Signature.Rule numbers() {
    return gives(INTEGER, INTEGER, INTEGER).or(gives(DECIMAL, DECIMAL, DECIMAL));
  }

  private static Num divisor(Value value) {
    if (((Num) value).signum() == 0) {
      throw new Fault(Fault.Reason.DIVISION_BY_ZERO, "division by zero");
    }
    return (Num) value;
  }

  private static Term divisor(Term term, Context context) {
    context.failsWhen(Fault.Reason.DIVISION_BY_ZERO, term.eq(context.terms().number(0)));
    return term;
  }
}
