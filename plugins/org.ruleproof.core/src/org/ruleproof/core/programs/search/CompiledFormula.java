package org.ruleproof.core.programs.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.expr.evaluation.Sample;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** An expression over the variables of one signature, ready to evaluate. Threads may share it. */
final class CompiledFormula {
  private final Expr expression;
  private final JavaCode java;
  private final @Nullable Compiled compiled;

  CompiledFormula(Expr expression, int variables, JavaCode java, Budget budget) {
    this.expression = expression;
    this.java = java;
    Environment outside = new Slots(new Value[0], java, new Choices(), null);
    this.compiled = Compiled.of(List.of(expression), variables, outside, budget).orElse(null);
  }

  /** Whether it neither chooses nor recurses. */
  boolean isPlain() {
    return compiled != null;
  }

  Value evaluate(Value[] values, @Nullable Choices choices, Budget budget) {
    if (compiled == null) {
      return Machine.evaluate(expression, new Slots(values, java, choices, null), budget);
    }
    Value[] frame = compiled.newFrame();
    System.arraycopy(values, 0, frame, 0, Math.min(values.length, frame.length));
    return compiled.evaluate(0, frame);
  }

  /** What an expression of a program sees. */
  record Slots(Value[] values, JavaCode java, @Nullable Choices choices, @Nullable Sample sample)
      implements Environment {
    @Override
    public Value value(Variable variable) {
      return values[variable.slot()];
    }

    @Override
    public Value external(Function test, List<Value> arguments) {

      List<Type> parameters = test.parameters().stream().map(Binding::type).toList();
      return java.call(test.name(), parameters, arguments, test.result());
    }

    @Override
    public int choose(Expr.Choose choose) {
      return requireNonNull(choices).next(choose.parts().size());
    }
  }
}
