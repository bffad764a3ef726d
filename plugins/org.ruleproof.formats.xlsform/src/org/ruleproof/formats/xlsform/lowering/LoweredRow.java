package org.ruleproof.formats.xlsform.lowering;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;

/**
 * What the form says of a row.
 *
 * @param name one that no other row has
 * @param relevance what its own cell says
 * @param shown when it and all its groups are relevant, and a counted repeat has an instance
 * @param answer null unless the user fills it
 * @param filled when it has a value
 * @param constraint true if it has none that is enforced
 * @param required false if it has none that is enforced
 * @param offered when its filter offers each choice; empty without a filter
 * @param retired the choices that its filter removes on purpose
 */
public record LoweredRow(
    Row row,
    String name,
    Expr relevance,
    Expr shown,
    @Nullable Answer answer,
    Expr filled,
    Expr constraint,
    Expr required,
    Map<String, Expr> offered,
    Set<String> retired) {

  /** The variables of its choices, by name. */
  public Map<String, Variable> options() {
    return answer == null ? Map.of() : answer.options();
  }

  /** All that decides whether it is asked and what it accepts. */
  public Stream<Expr> conditions() {
    Stream<Expr> own =
        Stream.of(shown, constraint, required, Guards.isFalse(required) ? required : filled);
    return Stream.concat(own, offered.values().stream());
  }

  /** Whether its answer must come from a list that the workbook does not hold. */
  public boolean hasUnknownChoices() {
    return answer != null && row.kind().isSelect() && row.choices() == null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return row.index();
  }
}
