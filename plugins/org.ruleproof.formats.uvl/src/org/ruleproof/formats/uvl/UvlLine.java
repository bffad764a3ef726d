package org.ruleproof.formats.uvl;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Span;

/**
 * A line of a UVL file as far as it could be read. It goes on past a line break inside brackets.
 *
 * @param indent in columns
 * @param extent from its first token through its last
 */
public record UvlLine(Kind kind, int indent, Span extent, List<UvlPhrase> phrases) {
  /** What the line's place in the file makes it. */
  public enum Kind {
    /** The heading of a section, the namespace, or what stands before any section. */
    HEADING,
    INCLUDE,
    IMPORT,
    FEATURE,
    GROUP,
    CONSTRAINT
  }

  public Optional<UvlPhrase> first(UvlPhrase.Role role) {
    return phrases.stream().filter(phrase -> phrase.role() == role).findFirst();
  }
}
