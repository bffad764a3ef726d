package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.values.Type.Basic.INTEGER;

import com.microsoft.z3.Context;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.logic.UnrolledElements.Member;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The functions of many values, given one by one or as one list or set. */
public enum Aggregate implements Builtin {
  MIN("min", "numbers, dates or texts, or one list or set of them", Aggregate::extremeType) {
    @Override
    public Value apply(Value[] v) {
      return Collections.min(atLeastOne(v, this));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return extreme(t, context, true);
    }
  },

  MAX("max", "numbers, dates or texts, or one list or set of them", Aggregate::extremeType) {
    @Override
    public Value apply(Value[] v) {
      return Collections.max(atLeastOne(v, this));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return extreme(t, context, false);
    }
  },

  SUM("sum", "numbers, or one list or set of them", Aggregate::sumType) {
    @Override
    public Value apply(Value[] v) {
      Num sum = Num.ZERO;
      for (Value value : given(v)) {
        sum = sum.plus((Num) value);
      }
      return sum;
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      UnrolledElements members = members(t, context);
      return members.orElse(
          Member.sum(context.terms(), members.candidates()),
          () -> FoldTerms.sum(t.get(0), Member::of));
    }
  };

  private final Signature signature;

  Aggregate(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static @Nullable Type elementType(List<Type> types) {
    if (types.size() == 1 && types.get(0) instanceof Type.Container container) {
      return container.element();
    }
    return types.isEmpty() ? null : Type.joinAll(types);
  }

  private static @Nullable Type extremeType(List<Type> types) {
    Type element = elementType(types);
    return Signature.isOrdered(element) ? element : null;
  }

  private static @Nullable Type sumType(List<Type> types) {
    Type element = elementType(types);
    return element == null ? null : INTEGER.join(element);
  }

  private static List<Value> given(Value[] operands) {
    return operands[0] instanceof Elements container
        ? container.elements()
        : Arrays.asList(operands);
  }

  private static List<Value> atLeastOne(Value[] operands, Operator operator) {
    List<Value> values = given(operands);
    if (values.isEmpty()) {
      throw new Fault(Fault.Reason.BAD_INDEX, "`" + operator.symbol() + "` of no elements");
    }
    return values;
  }

  private static UnrolledElements members(List<Term> operands, Context context) {
    boolean container = operands.get(0).type() instanceof Type.Container;
    return UnrolledElements.of(
        container
            ? operands.get(0)
            : CompoundTerms.literal(context.terms(), new Type.ListOf(context.type()), operands));
  }

  private static Term extreme(List<Term> operands, Context context, boolean least) {
    UnrolledElements members = members(operands, context);
    Terms terms = context.terms();
    Term first = operands.get(0);
    context.failsWhen(
        Fault.Reason.BAD_INDEX,
        members
            .orElse(
                terms.or(members.candidates().stream().map(Member::present).toList()),
                () -> FoldTerms.some(first, element -> terms.truth(true)))
            .not());
    return members.orElse(
        Member.extreme(terms.placeholder(context.type()), members.candidates(), least),
        () -> FoldTerms.extreme(first, least));
  }
}
