package org.ruleproof.core.associons;

import java.util.stream.Stream;
import org.ruleproof.core.findings.Span;

/**
 * A comparison on the left side of a statement, by {@link Element#ORDER}. Any other condition is
 * compared with {@code true}.
 */
public record Filter(Element left, Comparison comparison, Element right, Span place) {
  public Stream<Element> sides() {
    return Stream.of(left, right);
  }

  /** The six ways to compare. */
  public enum Comparison {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    /** Whether it asks which comes first. */
    public boolean orders() {
      return this != EQUAL && this != UNEQUAL;
    }

    /** Whether it holds of two elements whose difference has this sign. */
    public boolean holds(int sign) {
      return switch (this) {
        case EQUAL -> sign == 0;
        case UNEQUAL -> sign != 0;
        case LESS -> sign < 0;
        case AT_MOST -> sign <= 0;
        case GREATER -> sign > 0;
        case AT_LEAST -> sign >= 0;
      };
    }
  }
}
