package org.ruleproof.cli.invocation;

import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;

/** How a command ends. The statuses are part of the public contract. */
public enum Exit {
  DONE(0),
  /** The rules have errors, a run failed or violated a rule, or the answer is no. */
  FAILED(1),
  /** Wrong usage, an unreadable file, or input past a limit. */
  REFUSED(2),
  NEEDS_INPUT(3),
  /** A fault in Ruleproof itself. */
  FAULT(4),
  /** What a shell reports for a process that Ctrl-C ended. */
  INTERRUPTED(130);

  private final int status;

  Exit(int status) {
    this.status = status;
  }

  public int status() {
    return status;
  }

  /** The ending that findings call for, if those as grave as {@code failing} are to fail. */
  public static Exit of(List<Finding> findings, Severity failing) {
    if (findings.stream().anyMatch(finding -> finding.code() == Code.LIMIT)) {
      return REFUSED;
    }
    return findings.stream().anyMatch(finding -> finding.severity().compareTo(failing) <= 0)
        ? FAILED
        : DONE;
  }
}
