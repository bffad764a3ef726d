package org.ruleproof.core.programs.proof;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;

/**
 * Something that must never go wrong. The solver tries to prove it, and runs try to refute it.
 *
 * @param place where a finding about it goes
 * @param subject the label of the goal that it is about
 * @param clause the line of a contract that states it, if one does
 */
record ProofClaim(Kind kind, Span place, String subject, Contract.@Nullable Clause clause) {
  enum Kind {
    REQUIRES(
        Code.ASSERTION_FAILS,
        "this call keeps the `requires %2$s` of `%1$s`",
        "this call breaks the `requires %2$s` of `%1$s`"),
    ENSURES(Code.ASSERTION_FAILS, "`%s` keeps its `ensures %s`", "`%s` breaks its `ensures %s`"),
    DECREASES(
        Code.MAY_NOT_TERMINATE,
        "this call of `%s` makes `%s` smaller",
        "this call of `%s` does not bring `%s` closer to an end"),
    COVERAGE(
        Code.INCOMPLETE_GUARDS,
        "some branch of `%s` always applies",
        "`%s` can be left with no branch"),
    DIVISION(Code.DIVISION_BY_ZERO, "this divides by zero", "this can divide by zero"),
    SELECTION(
        Code.INCOMPLETE_SELECT,
        "some `when` always holds",
        "this `select` can be left with no branch");

    private final Code code;
    private final String question;
    private final String failure;

    Kind(Code code, String question, String failure) {
      this.code = code;
      this.question = question;
      this.failure = failure;
    }
  }

  static ProofClaim of(Kind kind, Goal site, Contract.@Nullable Clause clause) {
    return new ProofClaim(kind, site.signature().place(), site.label(), clause);
  }

  /** The claim that a fault does not happen, for those that have a finding of their own. */
  static Optional<ProofClaim> against(Fault.Reason reason, Span place) {
    return switch (reason) {
      case DIVISION_BY_ZERO -> Optional.of(new ProofClaim(Kind.DIVISION, place, "", null));
      case NO_BRANCH -> Optional.of(new ProofClaim(Kind.SELECTION, place, "", null));
      case BAD_INDEX, MISSING_KEY, BAD_CONVERSION, OUT_OF_RANGE, EXTERNAL -> Optional.empty();
    };
  }

  /** The finding for a run that refutes it; {@code detail} says what the run did, or is empty. */
  Finding refuted(String detail) {
    String message = word(kind.failure) + (detail.isEmpty() ? "" : ": " + detail);
    return citing(Finding.of(kind.code, place, subject, message));
  }

  Finding undecided(String reason) {
    return citing(Finding.undecided(place, subject, word(kind.question), reason));
  }

  private String word(String pattern) {
    return pattern.formatted(subject, clause == null ? "" : clause.text());
  }

  private Finding citing(Finding finding) {
    return clause == null ? finding : finding.because(List.of(Cause.at(clause.place())));
  }

  /** By place, so that a clause's whole expression is not compared. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProofClaim that
        && kind == that.kind
        && place.equals(that.place)
        && clause == that.clause;
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }
}
