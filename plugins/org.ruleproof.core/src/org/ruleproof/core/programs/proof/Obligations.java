package org.ruleproof.core.programs.proof;

import java.util.List;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.programs.tree.Goal;

/** The questions for the solver about one entry or action, over terms for its inputs. */
record Obligations(
    Goal goal,
    List<Term> inputs,
    List<Implication> implications,
    List<Descent> descents,
    List<Passage> passages) {
  /** A claim, and when it fails. */
  record Implication(ProofClaim claim, Context context, Term fails) {}

  /** A recursive call: the claim that the measure falls, and when it at least stays the same. */
  record Descent(Implication falls, Term stays, Goal callee) {}

  /** A premise that ought to be able to hold. */
  record Passage(Context.Premise premise, Context context) {}

  boolean isEmpty() {
    return implications.isEmpty() && descents.isEmpty() && passages.isEmpty();
  }
}
