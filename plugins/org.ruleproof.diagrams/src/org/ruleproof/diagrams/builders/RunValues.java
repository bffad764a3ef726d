package org.ruleproof.diagrams.builders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Example;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.run.JavaFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Inputs for a package, whose run is to be shown on the nodes of a picture.
 *
 * @param source whose they are, to follow "the values of"
 */
public record RunValues(String source, Map<String, Value> inputs) {
  public RunValues {
    inputs = Map.copyOf(inputs);
  }

  public static RunValues of(Example example) {
    Map<String, Value> inputs = new HashMap<>();
    example.settings().forEach((input, value) -> inputs.put(input.name(), value));
    return new RunValues("the example \"" + example.title() + "\"", inputs);
  }

  /** Of answers as a person types them. One that is no value of its input is left out. */
  public static RunValues typed(String source, Map<String, String> answers, EquationPackage rules) {
    Map<String, Value> inputs = new HashMap<>();
    for (Input input : rules.inputs()) {
      try {
        Optional.ofNullable(answers.get(input.name()))
            .ifPresent(text -> inputs.put(input.name(), Literals.parse(text, input.type())));
      } catch (BadValue halfTyped) {
        inputs.remove(input.name());
      }
    }
    return new RunValues(source, inputs);
  }

  /** By name, every variable that has a value. What fails or lacks an input has none. */
  public Map<String, Value> in(EquationPackage rules, Budget budget) {
    Activation run = new Activation(rules, List.of(), JavaCode.NONE, budget);
    Map<String, Value> values = new HashMap<>();
    for (Input input : rules.inputs()) {
      Optional.ofNullable(inputs.get(input.name())).ifPresent(value -> give(input, value, run));
    }
    for (Definition each : rules.definitions()) {
      budget.check();
      valueOf(each, run).ifPresent(value -> values.put(each.name(), value));
    }
    return values;
  }

  /** Writes each value on its node in the package's dependency graph. */
  public void show(EquationPackage rules, Graph graph, Budget budget) {
    Map<String, Value> values = in(rules, budget);
    for (Node node : graph.getNodes()) {
      Value value = values.get(node.getLabel());
      if (value != null
          && (node.getKind() == NodeKind.INPUT || node.getKind() == NodeKind.VARIABLE)) {
        write(value.display(), node);
        node.setDetail("");
      }
    }
    Graphs.remark(graph, "The values are those of " + source + ".");
  }

  /** A tooltip has room for more of a long value. */
  public static void write(String value, Node node) {
    node.setValue(LabelLayout.shortened(value, 400));
    node.setTooltip((node.getTooltip() + "\n= " + node.getValue()).strip());
  }

  private static void give(Input input, Value value, Activation run) {
    try {
      run.update(input, value);
    } catch (BadValue outOfRange) {
      run.retract(input);
    }
  }

  private static Optional<Value> valueOf(Definition variable, Activation run) {
    try {
      return run.valueOf(new Expr.Read(variable.variable(), variable.place()));
    } catch (JavaFailure noCode) {
      return Optional.empty();
    }
  }
}
