package org.ruleproof.core.programs.tree;

import java.util.List;
import java.util.function.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** What a label stands for: a relation between inputs and outputs. Compared by identity. */
public sealed interface Goal permits Node, Action {
  NodeSignature signature();

  Contract contract();

  /** Its whole text. */
  Span extent();

  /** For a pass that must cover every kind of goal. */
  <R> R match(Function<Node, R> ifNode, Function<Action, R> ifAction);

  default String label() {
    return signature().label();
  }

  default List<Variable> inputs() {
    return signature().inputs();
  }

  default List<Variable> outputs() {
    return signature().outputs();
  }
}
