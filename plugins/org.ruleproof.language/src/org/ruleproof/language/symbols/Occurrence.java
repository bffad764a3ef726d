package org.ruleproof.language.symbols;

import org.ruleproof.core.findings.Span;

/** A name in the text, and what it stands for. */
public record Occurrence(Span place, Symbol symbol) {
  public boolean isDeclaration() {
    return place.equals(symbol.place());
  }
}
