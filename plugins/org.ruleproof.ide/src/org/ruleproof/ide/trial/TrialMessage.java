package org.ruleproof.ide.trial;

/** Something to tell whoever fills a form, in plain text. */
public record TrialMessage(Tone tone, String text) {
  /** How things stand. Only {@code MISSING} and {@code ERROR} make a form invalid. */
  public enum Tone {
    VALID,
    INFO,
    WARNING,
    UNDECIDED,
    MISSING,
    ERROR
  }
}
