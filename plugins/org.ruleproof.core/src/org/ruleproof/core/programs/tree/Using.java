package org.ruleproof.core.programs.tree;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/**
 * An instance of a lemma that a goal brings into its proof.
 *
 * @param instance the lemma's label and arguments; its inputs are the variables that it reads
 * @param condition when it is brought in, over the same variables; null for always
 */
public record Using(NodeSignature instance, @Nullable Expr condition, Span extent) {
  /** Whether it reads only inputs of its goal, and so is known before anything has run. */
  public boolean isAtStartOf(Goal goal) {
    return NodeSignature.names(goal.inputs()).containsAll(NodeSignature.names(instance.inputs()));
  }
}
