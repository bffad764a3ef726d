package org.ruleproof.core.expr.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Value;

/** What an evaluation asks of the block that it runs in. */
@FunctionalInterface
public interface Environment {

  /** The variable's value if it is known by now, else null. Asked at every read. */
  @Nullable Value value(Variable variable);

  /** How to compute a variable that has no value yet; null for an input, which is waited for. */
  default @Nullable Expr definition(Variable variable) {
    return null;
  }

  /** The variable's definition is about to be evaluated. */
  default void computing(Variable variable) {}

  /** The variable's definition gave this value, which {@link #value} must return from now on. */
  default void computed(Variable variable, Value value) {}

  /** Calls a function that has no body, or throws a {@link Fault}. */
  default Value external(Function function, List<Value> arguments) {
    throw new Fault(
        Fault.Reason.EXTERNAL,
        "`" + function.name() + "` has no body, and Java does not supply one");
  }

  /**
   * Sees what an operator gave, and may replace it. The fast path skips it for plain arithmetic.
   */
  default Value applied(Operator operator, Value[] operands, Value result) {
    return result;
  }

  /** The index of the alternative to take. */
  default int choose(Expr.Choose choose) {
    return 0;
  }

  /** For quantifiers over all values of a type; null if they are to fail. */
  default @Nullable Sample sample() {
    return null;
  }

  /** Whether to go on with a missing value, as a form does, and not to fail. */
  default boolean tolerates(Fault fault) {
    return false;
  }

  /** A branch was taken; the number of branches stands for {@code otherwise}. */
  default void entered(Expr.Choice choice, int branch) {}
}
