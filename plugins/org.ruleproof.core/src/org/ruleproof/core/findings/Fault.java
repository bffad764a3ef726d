package org.ruleproof.core.findings;

/** An evaluation that has no result. It fails a run; in a form it leaves a value missing. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. */
  public enum Reason {
    DIVISION_BY_ZERO,
    BAD_INDEX,
    MISSING_KEY,
    BAD_CONVERSION,
    /** A date lies too far away. */
    OUT_OF_RANGE,
    /** A computed value lies outside the range of its type. */
    DECLARED_RANGE,
    /** No {@code when} of a {@code select} holds. */
    NO_BRANCH,
    /** A package is called with inputs outside its ranges or its {@code requires}. */
    REFUSED_CALL,
    /** The rules say {@code fail}. */
    REFUSED,
    /** A function that Java should supply is missing, or failed. */
    EXTERNAL
  }

  private final Reason reason;
  private final String problem;
  private final transient Span place;

  public Fault(Reason reason, String problem) {
    this(reason, problem, Span.NONE);
  }

  private Fault(Reason reason, String problem, Span place) {
    super(null, null, false, false);
    this.reason = reason;
    this.problem = problem;
    this.place = place;
  }

  /** The same fault, at the expression that met it. */
  public Fault at(Span where) {
    return new Fault(reason, problem, where);
  }

  public Reason reason() {
    return reason;
  }

  public Span place() {
    return place;
  }

  @Override
  public String getMessage() {
    return problem;
  }
}
