package org.ruleproof.core.limits;

/** Unwinds work whose {@link Cancellation} has fired. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Cancelled() {
    super("cancelled", null, false, false);
  }
}
