package org.ruleproof.formats.xlsform.xpath;

import org.ruleproof.core.findings.Span;

/** A cell that does not hold a well-formed expression. */
public final class BadXPath extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Span place;

  BadXPath(Span place, String message) {
    super(message, null, false, false);
    this.place = place;
  }

  public Span place() {
    return place;
  }
}
