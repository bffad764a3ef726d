package org.ruleproof.core.programs.proof;

import java.util.Collection;
import java.util.List;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * The paper's assertion at a node: terms for its outputs, and what holds once it has given them.
 */
record NodeAssertion(List<Term> outputs, Term holds, List<Context.Trusted> trusted) {
  NodeAssertion and(Term condition) {
    return new NodeAssertion(outputs, holds.and(condition), trusted);
  }

  /** With what is known besides. */
  NodeAssertion and(NodeAssertion other) {
    return other.trusted.isEmpty()
        ? and(other.holds)
        : ofAll(List.of(this, other), outputs, holds.terms());
  }

  /** What holds once all have given their outputs, with other outputs. */
  static NodeAssertion ofAll(Collection<NodeAssertion> parts, List<Term> outputs, Terms terms) {
    return new NodeAssertion(
        outputs,
        terms.and(parts.stream().map(NodeAssertion::holds).toList()),
        Context.nearest(parts.stream().map(NodeAssertion::trusted).toList()));
  }
}
