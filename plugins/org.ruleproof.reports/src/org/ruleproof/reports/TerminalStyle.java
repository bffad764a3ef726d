package org.ruleproof.reports;

import org.ruleproof.core.findings.Severity;

/** Emphasis for text output: colour on a terminal, and none anywhere else. */
public enum TerminalStyle {
  NONE,
  ANSI;

  public String bold(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String of(Severity severity, String text) {
    String colour =
        switch (severity) {
          case ERROR -> "31";
          case WARNING -> "33";
          case INFO -> "36";
        };
    return paint("1;" + colour, text);
  }

  private String paint(String style, String text) {
    return this == NONE ? text : "\u001b[" + style + "m" + text + "\u001b[0m";
  }
}
