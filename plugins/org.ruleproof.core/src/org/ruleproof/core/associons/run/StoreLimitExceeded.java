package org.ruleproof.core.associons.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;

/**
 * A run went past a limit, or met an expression without a value. The finding points at the
 * statement or load that did.
 */
public final class StoreLimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;
  private final transient @Nullable FinalStore soFar;

  StoreLimitExceeded(Finding finding, @Nullable FinalStore soFar) {
    super(finding.place() + ": " + finding.message(), null, false, false);
    this.finding = finding;
    this.soFar = soFar;
  }

  public Finding finding() {
    return finding;
  }

  /** The store as it stood, if the run was one that may have had no end. */
  public Optional<FinalStore> soFar() {
    return Optional.ofNullable(soFar);
  }
}
