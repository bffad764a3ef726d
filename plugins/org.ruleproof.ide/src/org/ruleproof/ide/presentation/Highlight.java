package org.ruleproof.ide.presentation;

import org.ruleproof.core.findings.Span;
import org.ruleproof.language.symbols.Occurrence;

/**
 * A stretch of text in one colour.
 *
 * @param declaration whether it is a name at the place that declares it
 */
public record Highlight(int start, int end, Colour colour, boolean declaration) {
  public static Highlight of(Span place, Colour colour) {
    return new Highlight(place.start(), place.end(), colour, false);
  }

  public static Highlight of(Occurrence name) {
    Span place = name.place();
    return new Highlight(
        place.start(), place.end(), Colour.of(name.symbol().kind()), name.isDeclaration());
  }
}
