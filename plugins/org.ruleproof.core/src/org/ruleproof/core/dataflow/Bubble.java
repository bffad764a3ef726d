package org.ruleproof.core.dataflow;

import java.util.List;
import org.ruleproof.core.findings.Span;

/** A process, which is idle or is working on one of its rules. */
public record Bubble(String name, List<FiringRule> rules, Span place) {
  public Bubble {
    rules = List.copyOf(rules);
  }
}
