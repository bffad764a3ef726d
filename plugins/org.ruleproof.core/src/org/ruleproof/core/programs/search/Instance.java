package org.ruleproof.core.programs.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/** A goal with values for its variables. It has no outputs while it is only a call. */
public record Instance(Goal goal, List<Value> inputs, List<Value> outputs) {
  public Instance {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  static Instance of(Goal goal, Value[] inputs, Value... outputs) {
    return new Instance(goal, List.of(inputs), List.of(outputs));
  }

  /** Values by the names of their variables. */
  public static Map<String, Value> named(List<Variable> variables, List<Value> values) {
    Map<String, Value> named = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      named.put(variables.get(i).name(), values.get(i));
    }
    return named;
  }

  /** {@code gcd(a = 4, b = 6)}. */
  public String call() {
    return Spelling.name(goal.label()) + "(" + list(goal.signature().argumentTexts(), inputs) + ")";
  }

  /** {@code gcd(a = 4, b = 6) gives g = 2}, or only the call. */
  @Override
  public String toString() {
    return call()
        + (outputs.isEmpty()
            ? ""
            : " gives " + list(NodeSignature.spelled(goal.outputs()), outputs));
  }

  /** A constant argument stands for itself. */
  private static String list(List<String> names, List<Value> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> Stream.of(names.get(i), values.get(i).toString()).distinct().toList())
        .map(sides -> String.join(" = ", sides))
        .collect(Collectors.joining(", "));
  }
}
