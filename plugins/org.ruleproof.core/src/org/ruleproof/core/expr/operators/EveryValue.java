package org.ruleproof.core.expr.operators;

import com.microsoft.z3.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** What {@code all v in integer} goes through: the values of a type, in some order. */
public record EveryValue(Type type) implements Operator {
  public static boolean isSourceOf(Expr.Loop loop) {
    return loop.source() instanceof Expr.Apply apply && apply.operator() instanceof EveryValue;
  }

  @Override
  public String symbol() {
    return type.toString();
  }

  @Override
  public String expects() {
    return "nothing";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.isEmpty() ? new Type.SetOf(type) : null;
  }

  @Override
  public Value apply(Value[] operands) {
    throw new Fault(Fault.Reason.EXTERNAL, "no run can go through every " + type);
  }

  @Override
  public boolean isFoldedAt(Value[] operands) {
    return false;
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return FoldTerms.everyValue(context.terms(), type);
  }
}
