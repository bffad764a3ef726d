package org.ruleproof.formats.xlsform.translation;

import java.util.List;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;

/**
 * The answer to a {@code select_multiple}: the chosen names, parted by spaces, in the order in
 * which they were tapped.
 *
 * @param options when each is chosen
 */
public record SeveralOf(Options options, Expr filled, Expr count) implements SymbolicValue {

  @Override
  public List<Expr> expressions() {
    return List.of(filled);
  }

  /** When more than one is chosen. */
  Expr several(Span place) {
    return Guards.compare(count, Comparison.GREATER, Exprs.number(Num.ONE, place), place);
  }

  /** What it is while no more than one is chosen. */
  OneOf single() {
    return new OneOf(options, filled);
  }

  /** When a name that passes the test is among the chosen. */
  Expr any(Predicate<String> test) {
    return options.any(options.where(test));
  }
}
