package org.ruleproof.core.expr.operators;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.values.Type;

/** An operator whose name and type rule are its {@link Signature}. */
interface Builtin extends Operator {
  Signature signature();

  @Override
  default String symbol() {
    return signature().symbol();
  }

  @Override
  default String expects() {
    return signature().expects();
  }

  @Override
  default @Nullable Type resultType(List<Type> operands) {
    return signature().rule().resultType(operands);
  }
}
