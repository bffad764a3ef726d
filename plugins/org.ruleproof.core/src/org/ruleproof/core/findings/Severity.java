package org.ruleproof.core.findings;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
