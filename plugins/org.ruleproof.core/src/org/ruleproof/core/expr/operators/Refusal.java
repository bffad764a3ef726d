package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;

import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** {@code fail(message)}. It never has a value, so its type is the one that fits anywhere. */
public enum Refusal implements Builtin {
  FAIL;

  private static final Signature SIGNATURE =
      new Signature("fail", "a text", gives(Type.Basic.NOTHING, Type.Basic.TEXT));

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Value apply(Value[] operands) {
    throw new Fault(Fault.Reason.REFUSED, operands[0].display());
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    context.failsWhen(Fault.Reason.REFUSED, context.terms().truth(true));
    return context.terms().placeholder(context.type());
  }
}
