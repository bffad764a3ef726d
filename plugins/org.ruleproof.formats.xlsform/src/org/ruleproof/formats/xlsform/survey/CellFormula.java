package org.ruleproof.formats.xlsform.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.xlsform.xpath.XPath;

/**
 * A cell that holds an expression.
 *
 * @param syntax null if the cell has an error, which makes it an unknown value
 */
public record CellFormula(Span place, @Nullable XPath syntax) {

  /** Every expression in it, in reading order. */
  public List<XPath> expressions() {
    return syntax == null ? List.of() : syntax.descendants();
  }

  /** Whether it is as plain as {@code 0}, {@code 'no'} or {@code false()}, and so is meant. */
  public boolean isLiteral() {
    return syntax instanceof XPath.Numeral
        || syntax instanceof XPath.Quoted
        || (syntax instanceof XPath.Invocation call && (call.is("true", 0) || call.is("false", 0)));
  }
}
