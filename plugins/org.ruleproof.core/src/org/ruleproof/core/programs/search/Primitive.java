package org.ruleproof.core.programs.search;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** An action, ready to run. */
final class Primitive {
  private final Action action;
  private final JavaCode java;
  private final CompiledFormula[] formulas;
  private final int[] slots;

  Primitive(Action action, JavaCode java, Budget budget) {
    this.action = action;
    this.java = java;
    List<Action.Definition> body = Objects.requireNonNullElse(action.body(), List.of());
    int variables = action.inputs().size() + action.outputs().size();
    formulas =
        body.stream()
            .map(each -> new CompiledFormula(each.value(), variables, java, budget))
            .toArray(CompiledFormula[]::new);
    slots = body.stream().mapToInt(each -> each.output().slot()).toArray();
  }

  /** Whether it gives at most one result, and too quickly for that to be worth remembering. */
  boolean isPlain() {
    return action.body() != null && Arrays.stream(formulas).allMatch(CompiledFormula::isPlain);
  }

  /** The outputs for one way of choosing. */
  Value[] apply(Value[] inputs, @Nullable Choices choices, Budget budget) {
    if (formulas.length == 1) {
      return new Value[] {formulas[0].evaluate(inputs, choices, budget)};
    }
    Value[] values = Arrays.copyOf(inputs, inputs.length + formulas.length);
    for (int i = 0; i < formulas.length; i++) {
      values[slots[i]] = formulas[i].evaluate(values, choices, budget);
    }
    return Arrays.copyOfRange(values, inputs.length, values.length);
  }

  /** Every result. After {@code next} has thrown a {@link Fault}, there may still be others. */
  Iterator<Value[]> results(Value[] inputs, Budget budget) {
    if (action.body() == null) {
      return supplied(inputs);
    }
    return new Iterator<>() {
      private final Choices choices = new Choices();
      private boolean more = true;

      @Override
      public boolean hasNext() {
        return more;
      }

      @Override
      public Value[] next() {
        try {
          return apply(inputs, choices, budget);
        } finally {
          more = choices.advance();
        }
      }
    };
  }

  /** Java gives a list of results, each of which is the one output, or else a record of them. */
  private Iterator<Value[]> supplied(Value[] inputs) {
    List<Variable> outputs = action.outputs();
    Map<String, Type> fields = new LinkedHashMap<>();
    outputs.forEach(output -> fields.put(output.name(), output.type()));
    Type result = outputs.size() == 1 ? outputs.get(0).type() : new Type.RecordOf(fields);
    List<Type> parameters = action.inputs().stream().map(Variable::type).toList();
    try {

      Value results =
          java.call(action.label(), parameters, List.of(inputs), new Type.ListOf(result));
      return ((ListValue) results).elements().stream().map(this::outputs).iterator();
    } catch (Fault fault) {
      throw fault.at(action.signature().place());
    }
  }

  private Value[] outputs(Value result) {
    return action.outputs().size() == 1
        ? new Value[] {result}
        : action.outputs().stream()
            .map(output -> ((Value.Fields) result).get(output.name()))
            .toArray(Value[]::new);
  }
}
