package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.values.Type.Basic.INTEGER;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import com.microsoft.z3.Context;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The operators on lists, some of which take texts or sets too. */
public enum Sequence implements Builtin {
  LIST("[]", "elements of one type", Sequence::listType) {
    @Override
    public Value apply(Value[] v) {
      return ListValue.of(Arrays.asList(v));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.literal(context.terms(), (Type.Container) context.type(), t);
    }
  },

  CONCAT("++", "two lists or two texts", Sequence::concatType) {
    @Override
    public Value apply(Value[] v) {
      return TermSemantics.concat(v[0], v[1]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.combine(TermKind.CONCAT, t.get(0), t.get(1));
    }
  },

  SIZE("size", "a list, a set or a text", Sequence::sizeType) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(TermSemantics.size(v[0]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.size(t.get(0));
    }
  },

  /** Counts from 1. */
  INDEX(
      "[]",
      "a list and an integer",
      types ->
          types.size() == 2 && INTEGER.accepts(types.get(1))
              ? elementType(types.subList(0, 1))
              : null) {
    @Override
    public Value apply(Value[] v) {
      ListValue list = (ListValue) v[0];
      Num index = (Num) v[1];
      if (!index.isLong() || index.longValue() < 1 || index.longValue() > list.size()) {
        throw new Fault(
            Fault.Reason.BAD_INDEX, "a list of " + list.size() + " has no element " + index);
      }
      return list.get((int) index.longValue() - 1);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      Term inside =
          context.terms().number(1).le(t.get(1)).and(t.get(1).le(CompoundTerms.size(t.get(0))));
      context.failsWhen(Fault.Reason.BAD_INDEX, inside.not());
      return CompoundTerms.element(t.get(0), t.get(1).plus(-1));
    }
  },

  FIRST("first", "a list", Sequence::elementType) {
    @Override
    public Value apply(Value[] v) {
      return filled(v[0], this).get(0);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.element(filled(t.get(0), context), context.terms().number(0));
    }
  },

  LAST("last", "a list", Sequence::elementType) {
    @Override
    public Value apply(Value[] v) {
      ListValue list = filled(v[0], this);
      return list.get(list.size() - 1);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.element(
          filled(t.get(0), context), CompoundTerms.size(t.get(0)).plus(-1));
    }
  },

  /** All but the last element. */
  HEADER("header", "a list", Sequence::sameType) {
    @Override
    public Value apply(Value[] v) {
      ListValue list = filled(v[0], this);
      return list.slice(0, list.size() - 1);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.slice(
          filled(t.get(0), context),
          context.terms().number(0),
          CompoundTerms.size(t.get(0)).plus(-1));
    }
  },

  /** All but the first element. */
  TRAILER("trailer", "a list", Sequence::sameType) {
    @Override
    public Value apply(Value[] v) {
      ListValue list = filled(v[0], this);
      return list.slice(1, list.size());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.slice(
          filled(t.get(0), context), context.terms().number(1), CompoundTerms.size(t.get(0)));
    }
  };

  private final Signature signature;

  Sequence(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static @Nullable Type listType(List<Type> types) {
    Type element = Type.joinAll(types);
    return element == null ? null : new Type.ListOf(element);
  }

  private static @Nullable Type concatType(List<Type> types) {
    Type common = Signature.common(types);
    return common == TEXT || common instanceof Type.ListOf ? common : null;
  }

  private static @Nullable Type sizeType(List<Type> types) {
    return types.size() == 1 && (types.get(0) == TEXT || types.get(0) instanceof Type.Container)
        ? INTEGER
        : null;
  }

  private static @Nullable Type sameType(List<Type> types) {
    return types.size() == 1 && types.get(0) instanceof Type.ListOf list ? list : null;
  }

  private static @Nullable Type elementType(List<Type> types) {
    return sameType(types) instanceof Type.ListOf list ? list.element() : null;
  }

  private static ListValue filled(Value value, Operator operator) {
    if (((ListValue) value).size() == 0) {
      throw new Fault(Fault.Reason.BAD_INDEX, "`" + operator.symbol() + "` of an empty list");
    }
    return (ListValue) value;
  }

  private static Term filled(Term list, Context context) {
    context.failsWhen(
        Fault.Reason.BAD_INDEX, CompoundTerms.size(list).le(context.terms().number(0)));
    return list;
  }
}
