package org.ruleproof.core.programs.proof;

import java.util.Optional;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.FaultKind;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/**
 * That the expression at a place does not fault.
 *
 * @param inContract whether a contract evaluates it, and not an action or a guard. A clause that
 *     faults counts as false, which other claims cover, so this one is reported only if refuted.
 */
record FaultClaim(FaultKind kind, Span place, boolean inContract) implements ProofClaim {
  static Optional<FaultClaim> against(Fault.Reason reason, Span place, boolean inContract) {
    return FaultKind.of(reason).map(kind -> new FaultClaim(kind, place, inContract));
  }

  /** To convert a text in a {@code requires} is the way to ask that it can be converted. */
  boolean countsInRequires() {
    return kind != FaultKind.CONVERSION;
  }

  @Override
  public Finding refuted(String detail) {
    Finding finding = kind.finding(place, "");
    return kind.quotesRun()
        ? finding.advising("A run says: " + detail + ". " + finding.advice())
        : finding;
  }

  @Override
  public Finding undecided(String reason) {
    return Finding.undecided(place, "", kind.claim(place), reason);
  }
}
