package org.ruleproof.core.programs.tree;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;

/**
 * The paper's node-i.d.: {@code outputs = label(inputs)}. Each has variables of its own, whose
 * slots number the inputs and then the outputs; equal names are what wires a node to its
 * neighbours.
 *
 * @param place where the label stands
 * @param arguments of a leaf that computes what it passes, over the inputs, which are then the
 *     variables that it reads. Empty if it passes its inputs as they are
 */
public record NodeSignature(
    String label, Span place, List<Variable> inputs, List<Variable> outputs, List<Expr> arguments) {
  public NodeSignature {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    arguments = List.copyOf(arguments);
  }

  /** What stands between the parentheses, one by one. */
  public List<String> argumentTexts() {
    return arguments.isEmpty() ? spelled(inputs) : arguments.stream().map(Contract::text).toList();
  }

  /** The label with its arguments. */
  public String call() {
    return Spelling.name(label) + "(" + String.join(", ", argumentTexts()) + ")";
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
    String results = String.join(", ", spelled(outputs));
    return (outputs.size() == 1 ? results : "(" + results + ")") + " = " + call();
  }

  public static List<String> spelled(List<Variable> variables) {
    return variables.stream().map(variable -> Spelling.name(variable.name())).toList();
  }
}
