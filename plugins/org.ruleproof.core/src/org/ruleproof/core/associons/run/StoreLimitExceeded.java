package org.ruleproof.core.associons.run;

import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** A run went past a limit. The finding points at the statement or load that did. */
public final class StoreLimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  StoreLimitExceeded(Span place, String message) {
    super(place + ": " + message, null, false, false);
    this.finding = Finding.of(Code.LIMIT, place, "", message);
  }

  public Finding finding() {
    return finding;
  }
}
