package org.ruleproof.core.expr.evaluation;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Sizes;
import org.ruleproof.core.values.Value;

/** The steps that need all their operands, the same for the machine and the fast path. */
final class StrictSteps {
  private final Environment environment;
  private final Budget budget;

  StrictSteps(Environment environment, Budget budget) {
    this.environment = environment;
    this.budget = budget;
  }

  Value apply(Operator operator, Value[] operands, Span place) {
    if (anyAbsent(operands)) {
      return Value.ABSENT;
    }
    operator.requireRoom(operands, budget);
    try {
      Value result = environment.applied(operator, operands, operator.apply(operands));
      Sizes.check(result, budget);
      return result;
    } catch (Fault fault) {
      return meet(fault.at(place));
    }
  }

  /** Passes on a number, unless it has too many digits. */
  Num sized(Num number) {
    if (number.digits() > 0) {
      Sizes.check(number, budget);
    }
    return number;
  }

  Value external(Expr.Call call, Value[] arguments) {
    if (anyAbsent(arguments)) {
      return Value.ABSENT;
    }
    try {
      return environment.external(call.function(), List.of(arguments));
    } catch (Fault fault) {
      return meet(fault.at(call.place()));
    }
  }

  Value noBranch(Expr.Choice choice) {
    return meet(
        new Fault(Fault.Reason.NO_BRANCH, "no `when` holds, and there is no `otherwise`")
            .at(choice.place()));
  }

  private Value meet(Fault fault) {
    if (environment.tolerates(fault)) {
      return Value.ABSENT;
    }
    throw fault;
  }

  private static boolean anyAbsent(Value[] values) {
    for (Value value : values) {
      if (value == Value.ABSENT) {
        return true;
      }
    }
    return false;
  }
}
