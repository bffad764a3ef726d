package org.ruleproof.formats.uvl;

import java.util.List;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/** A constraint or a part of one, as written. Names are not resolved and nothing is typed yet. */
sealed interface Formula {
  Span place();

  /** A feature or an attribute, with dots between the parts of its name. */
  record Name(String name, Span place) implements Formula {}

  /** A number, or a text in single quotes. */
  record Literal(Value value, Span place) implements Formula {}

  /** {@code !x}, {@code -x} or a function such as {@code sum(price)}. */
  record Call(String function, List<Formula> arguments, Span place) implements Formula {}

  /** Operands with a sign between each two, all of one precedence, grouped from the left. */
  record Infix(Level level, List<Formula> operands, List<String> signs, Span place)
      implements Formula {}

  /** The precedences, loosest first. */
  enum Level {
    EQUIVALENCE,
    IMPLICATION,
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT
  }
}
