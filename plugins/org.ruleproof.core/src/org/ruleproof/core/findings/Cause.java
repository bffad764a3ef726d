package org.ruleproof.core.findings;

/** A rule, range or condition that a finding cites, and the text to quote for it. */
public record Cause(Span place, String text) {

  /** Quotes the source as it stands. */
  public static Cause at(Span place) {
    return new Cause(place, place.text());
  }
}
