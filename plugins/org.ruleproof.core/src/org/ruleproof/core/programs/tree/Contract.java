package org.ruleproof.core.programs.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/**
 * What a goal states about itself, over its own variables. Only an {@code ensures} reads outputs.
 *
 * @param decreases integers, compared in lexicographic order
 */
public record Contract(
    List<Clause> requires, List<Clause> ensures, List<Clause> decreases, List<Using> using) {
  /** One line of a contract. */
  public record Clause(Expr expression, Span place) {
    /** The expression as it is written, on one line. */
    public String text() {
      return Contract.text(expression);
    }
  }

  public Contract {
    requires = List.copyOf(requires);
    ensures = List.copyOf(ensures);
    decreases = List.copyOf(decreases);
    using = List.copyOf(using);
  }

  public boolean isEmpty() {
    return requires.isEmpty() && ensures.isEmpty() && decreases.isEmpty() && using.isEmpty();
  }

  /** An expression as it is written, on one line. */
  public static String text(Expr expression) {
    return oneLine(expression.place().text());
  }

  /** Source text with its line breaks and indentation taken out. */
  public static String oneLine(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining(" "));
  }
}
