package org.ruleproof.core.programs.proof;

import org.ruleproof.core.findings.Finding;

/** Something that must never go wrong. The solver tries to prove it, and runs try to refute it. */
sealed interface ProofClaim permits GoalClaim, FaultClaim {
  /** The finding for a run that refutes it; {@code detail} says what the run did. */
  Finding refuted(String detail);

  Finding undecided(String reason);

  default boolean is(GoalClaim.Kind kind) {
    return this instanceof GoalClaim claim && claim.kind() == kind;
  }
}
