package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.DECIMAL;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;

/** The functions that drop the sign or the last digits of a number. */
public enum Rounding implements Builtin {
  ABS("abs", "a number", gives(INTEGER, INTEGER).or(gives(DECIMAL, DECIMAL))) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).abs();
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.abs(t.get(0));
    }
  },

  FLOOR("floor", "a number", gives(INTEGER, DECIMAL)) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).floor();
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.floor(t.get(0));
    }
  },

  CEILING("ceiling", "a number", gives(INTEGER, DECIMAL)) {
    @Override
    public Value apply(Value[] v) {
      return ((Num) v[0]).ceiling();
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return ArithmeticTerms.floor(t.get(0).times(-1)).times(-1);
    }
  },

  /** Half away from zero. */
  ROUND(
      "round",
      "a number, and optionally a number of places",
      gives(INTEGER, DECIMAL).or(gives(DECIMAL, DECIMAL, INTEGER))) {
    @Override
    public Value apply(Value[] v) {
      Num places = v.length == 1 ? Num.ZERO : (Num) v[1];
      if (!PLACES.contains(places)) {
        throw new Fault(Fault.Reason.BAD_CONVERSION, "`round` takes places in " + PLACES);
      }
      return ((Num) v[0]).round((int) places.longValue());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      Terms terms = context.terms();
      Term places = t.size() == 1 ? terms.number(0) : t.get(1);
      context.failsWhen(Fault.Reason.BAD_CONVERSION, places.within(PLACES).not());
      if (!places.isConstant() || !PLACES.contains(places.value())) {
        return context.uninterpreted(null);
      }
      int digits = (int) ((Num) places.value()).longValue();
      Term shifted = ArithmeticTerms.abs(t.get(0)).times(terms.number(Num.tenTo(digits)));
      Term whole =
          ArithmeticTerms.floor(
              shifted.plus(ArithmeticTerms.quotient(terms.number(1), terms.number(2))));
      Term signed = t.get(0).lt(terms.number(0)).pick(whole.times(-1), whole);
      return signed.times(terms.number(Num.tenTo(-digits)));
    }
  };

  private final Signature signature;

  Rounding(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static final Range PLACES = new Range(Num.of(-10_000), Num.of(10_000), false);
}
