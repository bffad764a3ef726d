package org.ruleproof.core.limits;

/** Input or work went past a {@link Limit}. The message names it and says how to raise it. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;
  private final long allowed;

  public LimitExceeded(Limit limit, long allowed) {
    super(null, null, false, false);
    this.limit = limit;
    this.allowed = allowed;
  }

  public Limit limit() {
    return limit;
  }

  @Override
  public String getMessage() {
    return limit.explain(allowed);
  }
}
