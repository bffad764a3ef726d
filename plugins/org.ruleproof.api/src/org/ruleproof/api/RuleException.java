package org.ruleproof.api;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Rules that cannot be run, or a run that failed. The message says where and why. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  RuleException(String message) {
    super(message);
    findings = List.of();
  }

  RuleException(List<Finding> errors) {
    super(errors.stream().map(Finding::toString).collect(joining("\n")));
    findings = List.copyOf(errors);
  }

  /** The errors that keep the rules from running; none if it was a run that failed. */
  public List<Finding> findings() {
    return findings;
  }
}
