package org.ruleproof.language.syntax;

import java.util.List;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** The syntax errors in a text or a block, and the stretches that they left out of the tree. */
public record SyntaxErrors(List<Finding> errors, List<Span> skipped) {
  static final SyntaxErrors NONE = new SyntaxErrors(List.of(), List.of());

  public SyntaxErrors {
    errors = List.copyOf(errors);
    skipped = List.copyOf(skipped);
  }
}
