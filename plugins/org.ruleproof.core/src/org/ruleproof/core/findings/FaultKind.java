package org.ruleproof.core.findings;

import java.util.Optional;

/** The faults that {@code check} reports, each with its code and words, in any kind of block. */
public enum FaultKind {
  DIVISION(
      Code.DIVISION_BY_ZERO,
      "%s can divide by zero",
      "Test the divisor first, or narrow its range."),
  INDEX(
      Code.BAD_INDEX,
      "%s can ask for an element that is not there",
      "Test the size first, or narrow the range of the index."),
  KEY(
      Code.MISSING_KEY,
      "%s can look up a key that is missing",
      "Add the rows, or narrow the range of the input."),
  CONVERSION(
      Code.FAILED_CONVERSION,
      "%s can be given a value that it cannot convert",
      "Test the value first, or give the input the type and range that are meant."),
  RANGE(
      Code.ASSERTION_FAILS,
      "%s can lie outside the range declared for it",
      "Bound the value, or widen the range."),
  CALL(
      Code.ASSERTION_FAILS,
      "%s can pass inputs that the package refuses",
      "Bound the arguments, or test them before the call."),
  SELECTION(
      Code.INCOMPLETE_SELECT,
      "some inputs match no `when` of this `select`",
      "Add a `when` for them, or an `otherwise`.");

  private final Code code;
  private final String claim;
  private final String cure;

  FaultKind(Code code, String claim, String cure) {
    this.code = code;
    this.claim = claim;
    this.cure = cure;
  }

  /**
   * Nothing for {@code fail}, for what Java supplies, nor for how far a date may lie, which is a
   * stated limit.
   */
  public static Optional<FaultKind> of(Fault.Reason reason) {
    return switch (reason) {
      case DIVISION_BY_ZERO -> Optional.of(DIVISION);
      case BAD_INDEX -> Optional.of(INDEX);
      case MISSING_KEY -> Optional.of(KEY);
      case BAD_CONVERSION -> Optional.of(CONVERSION);
      case DECLARED_RANGE -> Optional.of(RANGE);
      case REFUSED_CALL -> Optional.of(CALL);
      case NO_BRANCH -> Optional.of(SELECTION);
      case OUT_OF_RANGE, REFUSED, EXTERNAL -> Optional.empty();
    };
  }

  public Code code() {
    return code;
  }

  /** That the expression at the place can fault: a message, or a question to follow "whether". */
  public String claim(Span place) {
    return claim.formatted(place.quoted());
  }

  /** Whether the message of a run's fault says more than the claim does. */
  public boolean quotesRun() {
    return this == INDEX || this == CONVERSION || this == RANGE || this == CALL;
  }

  public String cure() {
    return cure;
  }

  public Finding finding(Span place, String subject) {
    return Finding.of(code, place, subject, claim(place)).advising(cure);
  }
}
