package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.BOOLEAN;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The operators on sets, and the tests of what a list, set or text holds. */
public enum Membership implements Builtin {
  SET("{}", "elements of one type", Membership::literalType) {
    @Override
    public Value apply(Value[] v) {
      return SetValue.of(Arrays.asList(v));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.literal(context.terms(), (Type.Container) context.type(), t);
    }
  },

  IN(
      "in",
      "a value and a list or set of such values",
      types -> types.size() == 2 ? holdsType(types.get(1), types.get(0)) : null) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(TermSemantics.contains(v[1], v[0]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.contains(t.get(1), t.get(0));
    }
  },

  CONTAINS(
      "contains",
      "a list or set and a value, or two texts",
      gives(BOOLEAN, TEXT, TEXT)
          .or(types -> types.size() == 2 ? holdsType(types.get(0), types.get(1)) : null)) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(TermSemantics.contains(v[0], v[1]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.contains(t.get(0), t.get(1));
    }
  },

  SUBSET("subset", "two sets", types -> setsType(types) == null ? null : BOOLEAN) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(((SetValue) v[0]).except((SetValue) v[1]).elements().isEmpty());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      Term rest = CompoundTerms.combine(TermKind.EXCEPT, t.get(0), t.get(1));
      return rest.eq(context.terms().placeholder(rest.type()));
    }
  },

  UNION("union", "two sets", Membership::setsType) {
    @Override
    public Value apply(Value[] v) {
      return ((SetValue) v[0]).union((SetValue) v[1]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.combine(TermKind.UNION, t.get(0), t.get(1));
    }
  },

  INTERSECT("intersect", "two sets", Membership::setsType) {
    @Override
    public Value apply(Value[] v) {
      return ((SetValue) v[0]).intersect((SetValue) v[1]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.combine(TermKind.INTERSECT, t.get(0), t.get(1));
    }
  },

  EXCEPT("except", "two sets", Membership::setsType) {
    @Override
    public Value apply(Value[] v) {
      return ((SetValue) v[0]).except((SetValue) v[1]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return CompoundTerms.combine(TermKind.EXCEPT, t.get(0), t.get(1));
    }
  };

  private final Signature signature;

  Membership(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static @Nullable Type literalType(List<Type> types) {
    Type element = Type.joinAll(types);
    return element == null ? null : new Type.SetOf(element);
  }

  private static @Nullable Type setsType(List<Type> types) {
    return Signature.common(types) instanceof Type.SetOf set ? set : null;
  }

  private static @Nullable Type holdsType(Type whole, Type part) {
    return whole instanceof Type.Container container && container.element().join(part) != null
        ? BOOLEAN
        : null;
  }
}
