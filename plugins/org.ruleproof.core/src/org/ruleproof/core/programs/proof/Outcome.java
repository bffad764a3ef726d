package org.ruleproof.core.programs.proof;

import java.util.Collection;
import java.util.List;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * The paper's assertion at a node: terms for its outputs, and what holds once it has given them.
 */
record Outcome(List<Term> outputs, Term holds, List<Context.Trusted> trusted) {
  Outcome and(Term condition) {
    return new Outcome(outputs, holds.and(condition), trusted);
  }

  /** What holds once all have given their outputs, with other outputs. */
  static Outcome ofAll(Collection<Outcome> parts, List<Term> outputs, Terms terms) {
    return new Outcome(
        outputs,
        terms.and(parts.stream().map(Outcome::holds).toList()),
        Context.nearest(parts.stream().map(Outcome::trusted).toList()));
  }
}
