package org.ruleproof.formats.uvl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.uvl.Composition.Node;

/** The features of a whole model, by name and by index, with their variables and attributes. */
final class Features {
  private final List<Node> nodes;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Variable> named = new HashMap<>();
  private final BitSet cloned = new BitSet();

  Features(List<Node> nodes, List<Finding> problems) {
    this.nodes = nodes;
    for (Node node : nodes) {
      Type type = Objects.requireNonNullElse(node.own().type(), Type.Basic.BOOLEAN);
      Span place = node.lines().get(0).feature().place();
      Variable variable = new Variable(node.name(), type, variables.size(), place);
      variables.add(variable);
      Variable first = named.putIfAbsent(node.name(), variable);
      if (first != null) {
        String message =
            "there is a feature `" + node.name() + "` already, on line " + first.place().line();
        problems.add(Finding.of(Code.DUPLICATE_NAME, place, node.name(), message));
      }
      boolean many = node.parent() >= 0 && cloned.get(node.parent());
      for (Composition.Entry line : node.lines()) {
        many |= line.feature().clones().most() > 1;
      }
      cloned.set(variable.slot(), many);
    }
  }

  /** At the indices of their nodes. */
  List<Variable> variables() {
    return variables;
  }

  @Nullable Variable named(String name) {
    return named.get(name);
  }

  /** Whether a configuration can hold several copies of it. */
  boolean isCloned(Variable feature) {
    return cloned.get(feature.slot());
  }

  /** The value that the model gives an attribute, or null. */
  @Nullable Value attribute(Variable feature, String key) {
    for (Composition.Entry line : nodes.get(feature.slot()).lines()) {
      Value value = line.feature().attributes().values().get(key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** The features at or under one that give the attribute a value. */
  List<Variable> having(String key, Variable top) {
    // A subtree is a run of nodes, which ends at the first whose parent comes before it.
    int end = top.slot() + 1;
    while (end < nodes.size() && nodes.get(end).parent() >= top.slot()) {
      end++;
    }
    return variables.subList(top.slot(), end).stream()
        .filter(feature -> attribute(feature, key) != null)
        .toList();
  }

  /** A feature's attribute: its value while the feature is selected, else 0, '' or false. */
  static Expr whileSelected(Variable feature, Value value, Span place) {
    Expr selected = Conditions.selected(feature, place);
    if (value instanceof Value.Bool) {
      return value == Value.TRUE ? selected : Exprs.truth(false, place);
    }
    Expr given =
        value instanceof Num number
            ? Exprs.number(number, place)
            : Exprs.text(value.display(), place);
    return Exprs.ifElse(selected, given, neutral(given.type(), place), place);
  }

  /** What an unselected feature or its attribute counts as. */
  static Expr neutral(Type type, Span place) {
    return type.isNumber() ? Exprs.number(Num.ZERO, place) : Exprs.text("", place);
  }
}
