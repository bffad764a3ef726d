package org.ruleproof.core.programs.tree;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;

/**
 * The paper's node-i.d.: {@code outputs = label(inputs)}. Each has variables of its own, whose
 * slots number the inputs and then the outputs; equal names are what wires a node to its
 * neighbours.
 *
 * @param place where the label stands
 */
public record NodeSignature(
    String label, Span place, List<Variable> inputs, List<Variable> outputs) {
  public NodeSignature {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  /** The inputs and then the outputs. */
  public List<Variable> variables() {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }

  /** The names of some variables, in their order. */
  public static Set<String> names(List<Variable> variables) {
    return variables.stream()
        .map(Variable::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** As it is written, without types. */
  @Override
  public String toString() {
    String results = outputs.size() == 1 ? list(outputs) : "(" + list(outputs) + ")";
    return results + " = " + Spelling.name(label) + "(" + list(inputs) + ")";
  }

  private static String list(List<Variable> variables) {
    return variables.stream()
        .map(variable -> Spelling.name(variable.name()))
        .collect(Collectors.joining(", "));
  }
}
