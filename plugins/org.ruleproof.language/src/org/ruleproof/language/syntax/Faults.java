package org.ruleproof.language.syntax;

import java.util.List;
import java.util.Map;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;

/** The syntax errors of a text, those of each block again, and the stretches that they left out. */
record Faults(
    List<Finding> errors, Map<BlockDeclaration, List<Finding>> inBlocks, List<Span> skipped) {
  Faults {
    errors = List.copyOf(errors);
    skipped = List.copyOf(skipped);
  }
}
