package org.ruleproof.core.values;

/** Text that is no value of the wanted type. The message says what was expected. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public BadValue(String reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
