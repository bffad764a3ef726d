package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.values.Type.Basic.BOOLEAN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Equality of any two values of one type, and the order of numbers, dates and texts. */
public enum Comparison implements Builtin {
  EQUAL("=", "two values of one type", Comparison::alike) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0].equals(v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).eq(t.get(1));
    }
  },

  NOT_EQUAL("!=", "two values of one type", Comparison::alike) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(!v[0].equals(v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).eq(t.get(1)).not();
    }
  },

  LESS("<", "two numbers, two dates or two texts", Comparison::ordered) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0].compareTo(v[1]) < 0);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).lt(t.get(1));
    }
  },

  AT_MOST("<=", "two numbers, two dates or two texts", Comparison::ordered) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0].compareTo(v[1]) <= 0);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).le(t.get(1));
    }
  },

  GREATER(">", "two numbers, two dates or two texts", Comparison::ordered) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0].compareTo(v[1]) > 0);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(1).lt(t.get(0));
    }
  },

  AT_LEAST(">=", "two numbers, two dates or two texts", Comparison::ordered) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0].compareTo(v[1]) >= 0);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(1).le(t.get(0));
    }
  };

  private final Signature signature;

  Comparison(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static @Nullable Type alike(List<Type> types) {
    return Signature.common(types) != null ? BOOLEAN : null;
  }

  private static @Nullable Type ordered(List<Type> types) {
    return Signature.isOrdered(Signature.common(types)) ? BOOLEAN : null;
  }
}
