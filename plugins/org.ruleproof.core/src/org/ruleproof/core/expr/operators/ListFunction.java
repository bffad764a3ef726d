package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The functions that make one list from another. */
public enum ListFunction implements Builtin {
  SORT("sort", "a list or set of numbers, dates or texts", ListFunction::sortType) {
    @Override
    public Value apply(Value[] v) {
      return ListValue.of(((Elements) v[0]).elements().stream().sorted().toList());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return new Rearrangement(t.get(0), context).sorted();
    }
  },

  /** Keeps first occurrences. */
  DISTINCT("distinct", "a list", types -> listWith(types, 0)) {
    @Override
    public Value apply(Value[] v) {
      return ListValue.of(((Elements) v[0]).elements().stream().distinct().toList());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return new Rearrangement(t.get(0), context).distinct();
    }
  },

  /** Joins the lists that the inner loops of a comprehension give. It has no name. */
  FLATTEN("for", "a list of lists", ListFunction::flatType) {
    @Override
    public Value apply(Value[] v) {
      return ListValue.of(
          ((Elements) v[0])
              .elements().stream().flatMap(list -> ((Elements) list).elements().stream()).toList());
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return new Rearrangement(t.get(0), context).flattened();
    }
  },

  SLICE("slice", "a list and two positions", types -> listWith(types, 2)) {
    @Override
    public Value apply(Value[] v) {
      PositionRange.check(v, "list");
      return ((ListValue) v[0]).slice(position(v[1]) - 1, position(v[2]));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      PositionRange.check(t, context);
      return new Rearrangement(t.get(0), context).slice(t.get(1).plus(-1), t.get(2));
    }
  },

  REPLACE("replace", "a list, a position and an element", ListFunction::replaceType) {
    @Override
    public Value apply(Value[] v) {
      Sequence.INDEX.apply(v);
      List<Value> elements = new ArrayList<>(((Elements) v[0]).elements());
      elements.set(position(v[1]) - 1, v[2]);
      return ListValue.of(elements);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      Sequence.INDEX.encode(t, context);
      return new Rearrangement(CompoundTerms.widen(t.get(0), context.type()), context)
          .replaced(t.get(1).plus(-1), t.get(2));
    }
  };

  private final Signature signature;

  ListFunction(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static @Nullable Type listWith(List<Type> types, int positions) {
    return types.size() == positions + 1
            && types.get(0) instanceof Type.ListOf list
            && types.stream().skip(1).allMatch(INTEGER::accepts)
        ? list
        : null;
  }

  private static @Nullable Type sortType(List<Type> types) {
    return types.size() == 1
            && types.get(0) instanceof Type.Container whole
            && (Signature.isOrdered(whole.element()) || whole.element() == Type.Basic.NOTHING)
        ? new Type.ListOf(whole.element())
        : null;
  }

  private static @Nullable Type flatType(List<Type> types) {
    return listWith(types, 0) instanceof Type.ListOf outer
            && outer.element() instanceof Type.ListOf inner
        ? inner
        : null;
  }

  private static @Nullable Type replaceType(List<Type> types) {
    Type list = types.size() == 3 ? listWith(types.subList(0, 2), 1) : null;
    return list == null ? null : list.join(new Type.ListOf(types.get(2)));
  }

  private static int position(Value checked) {
    return (int) ((Num) checked).longValue();
  }
}
