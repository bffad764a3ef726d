package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.UnrolledElements;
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
      Term zero = context.terms().number(0);
      List<Term> parts =
          members.candidates().stream()
              .map(member -> member.present().pick(member.value(), zero))
              .toList();
      return orUninterpreted(members, ArithmeticTerms.sum(context.terms(), parts), context);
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
    Term any = context.terms().truth(false);
    Term best = context.terms().placeholder(context.type());
    for (UnrolledElements.Member member : members.candidates()) {
      Term better = least ? member.value().lt(best) : best.lt(member.value());
      best = member.present().and(any.implies(better)).pick(member.value(), best);
      any = any.or(member.present());
    }
    Term first = operands.get(0);
    context.failsWhen(
        Fault.Reason.BAD_INDEX,
        members.complete().isTrue()
            ? any.not()
            : first.eq(context.terms().placeholder(first.type())));
    return orUninterpreted(members, best, context);
  }

  /** Outside the unrolled sizes, at least equal containers give equal results. */
  private static Term orUninterpreted(UnrolledElements members, Term result, Context context) {
    return members.complete().isTrue()
        ? result
        : members.complete().pick(result, context.uninterpreted(null));
  }
}
