package org.ruleproof.core.programs.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.NodeSignature;

/**
 * That a goal keeps a line of a contract, or that its guards leave no gap.
 *
 * @param place where a finding about it goes
 * @param subject the label of the goal that it is about
 * @param clause the line of a contract that states it, if one does
 */
record GoalClaim(Kind kind, Span place, String subject, Contract.@Nullable Clause clause)
    implements ProofClaim {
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
        "`%s` can be left with no branch");

    private final Code code;
    private final String question;
    private final String failure;

    Kind(Code code, String question, String failure) {
      this.code = code;
      this.question = question;
      this.failure = failure;
    }
  }

  static GoalClaim of(Kind kind, Goal site, Contract.@Nullable Clause clause) {
    return of(kind, site.signature(), clause);
  }

  static GoalClaim of(Kind kind, NodeSignature site, Contract.@Nullable Clause clause) {
    return new GoalClaim(kind, site.place(), site.label(), clause);
  }

  @Override
  public Finding refuted(String detail) {
    String message = word(kind.failure) + ": " + detail;
    return citing(Finding.of(kind.code, place, subject, message));
  }

  @Override
  public Finding undecided(String reason) {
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
    return other instanceof GoalClaim that
        && kind == that.kind
        && place.equals(that.place)
        && clause == that.clause;
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }
}
