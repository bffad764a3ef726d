package org.ruleproof.core.dataflow;

import java.util.List;
import org.ruleproof.core.findings.Span;

/**
 * A process, which is idle or is working on one of its rules.
 *
 * @param number its position among the bubbles
 * @param rules the same for its whole family
 */
public record Bubble(Family family, int number, List<FiringRule> rules, Span place) {
  public Bubble {
    rules = List.copyOf(rules);
  }

  public String name() {
    return family.name(number);
  }
}
