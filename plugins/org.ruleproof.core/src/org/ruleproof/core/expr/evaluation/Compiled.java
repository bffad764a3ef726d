package org.ruleproof.core.expr.evaluation;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/**
 * The fast path: expressions turned into closures over one array of values. It gives what the
 * {@link Machine} gives, by need too, but cannot wait for an input and does not count steps. It
 * holds no state, so threads may share it.
 */
public final class Compiled {
  private final Closure[] roots;
  private final int slots;

  private Compiled(Closure[] roots, int slots) {
    this.roots = roots;
    this.slots = slots;
  }

  /**
   * Compiles the expressions, unless one recurses, chooses, or would nest too deep for the Java
   * stack.
   *
   * @param variables one more than the highest slot of a variable
   * @param environment gives definitions, externals and tolerance; values come from the frame alone
   */
  public static Optional<Compiled> of(
      List<Expr> expressions, int variables, Environment environment, Budget budget) {
    Compiler compiler = new Compiler(variables, environment, budget);
    try {
      Closure[] roots = expressions.stream().map(compiler::compile).toArray(Closure[]::new);
      return Optional.of(new Compiled(roots, compiler.slots()));
    } catch (Compiler.NotPlain needsTheMachine) {
      return Optional.empty();
    }
  }

  /**
   * An empty frame. Put each input's value at its slot; defined variables are filled in by need.
   */
  public Value[] newFrame() {
    return new Value[slots];
  }

  /**
   * Evaluates the expression at an index.
   *
   * @throws Fault if the environment does not tolerate one
   * @throws Unanswered if it needs an input that the frame lacks
   */
  public Value evaluate(int index, Value[] frame) {
    return roots[index].evaluate(frame);
  }
}
