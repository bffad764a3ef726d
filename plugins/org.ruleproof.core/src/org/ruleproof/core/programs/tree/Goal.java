package org.ruleproof.core.programs.tree;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/** What a label stands for: a relation between inputs and outputs. Compared by identity. */
public sealed interface Goal permits Node, Action, Lemma {
  NodeSignature signature();

  Contract contract();

  /** Its whole text. */
  Span extent();

  /** For a pass that must cover every kind of goal. */
  <R> R match(Function<Node, R> ifNode, Function<Action, R> ifAction, Function<Lemma, R> ifLemma);

  /** What a run evaluates in its own text: its arguments and its children's guards, or its body. */
  default List<Expr> evaluated() {
    return match(
        node ->
            Stream.concat(
                    node.signature().arguments().stream(),
                    node.children().stream().map(Node::guard).filter(Objects::nonNull))
                .toList(),
        action ->
            Stream.ofNullable(action.body())
                .flatMap(List::stream)
                .map(Action.Definition::value)
                .toList(),
        lemma -> List.of());
  }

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
