package org.ruleproof.core.expr.operators;

import com.microsoft.z3.Context;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Passes on a computed value, and faults where that lies outside the ranges declared for it.
 *
 * @param name of what is declared, for the fault's message
 * @param reason {@link Fault.Reason#DECLARED_RANGE}, unless the rules are not to blame
 */
public record RangeCheck(String name, Refinement refinement, Fault.Reason reason)
    implements Operator {
  /** The value itself if nothing is declared. */
  public Expr around(Expr value) {
    return refinement.isNone() || value.type() == Type.Basic.NOTHING
        ? value
        : Exprs.apply(this, value.place(), value);
  }

  @Override
  public String symbol() {
    return "in";
  }

  @Override
  public String expects() {
    return "one value";
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    return operands.size() == 1 ? operands.get(0) : null;
  }

  @Override
  public Value apply(Value[] operands) {
    Optional<String> violation = refinement.violation(name, operands[0]);
    if (violation.isPresent()) {
      throw new Fault(reason, violation.get());
    }
    return operands[0];
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    context.failsWhen(reason, operands.get(0).within(refinement).not());
    return operands.get(0);
  }
}
