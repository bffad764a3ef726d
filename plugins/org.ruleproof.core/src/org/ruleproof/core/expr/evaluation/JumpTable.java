package org.ruleproof.core.expr.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.PositionTest;
import org.ruleproof.core.values.Type;

/** Nested choices that all test one position, and where each position leads. */
record JumpTable(Expr.Local position, List<Expr> targets) {
  private record Fork(PositionTest test, Expr.Local position, Expr then, Expr otherwise) {}

  /** Null if the choice is none such. */
  static @Nullable JumpTable of(Expr.Choice choice) {
    Fork root = fork(choice);
    return root == null
        ? null
        : new JumpTable(
            root.position,
            IntStream.range(0, root.test.positions()).mapToObj(at -> target(root, at)).toList());
  }

  private static Expr target(Fork root, int position) {
    for (Fork fork = root; ; ) {
      Expr taken = fork.test.holdsAt(position) ? fork.then : fork.otherwise;
      fork = fork(taken);
      if (fork == null || fork.position.binding() != root.position.binding()) {
        return taken;
      }
    }
  }

  private static @Nullable Fork fork(Expr expression) {
    return expression instanceof Expr.Choice choice
            && choice.branches().size() == 1
            && choice.otherwise() != null
            && choice.branches().get(0).condition() instanceof Expr.Apply condition
            && condition.operator() instanceof PositionTest test
            && condition.parts().get(0) instanceof Expr.Local position
            && position.type() == Type.Basic.INTEGER
        ? new Fork(test, position, choice.branches().get(0).result(), choice.otherwise())
        : null;
  }
}
