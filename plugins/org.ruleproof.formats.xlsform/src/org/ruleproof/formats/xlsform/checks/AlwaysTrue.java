package org.ruleproof.formats.xlsform.checks;

import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;

/** {@code always-true}: a relevance or constraint that no answers to the rows above make false. */
final class AlwaysTrue {
  private final LoweredSurvey survey;
  private final Ascent ascent;
  private final CheckOptions options;
  private final Consumer<Finding> findings;

  AlwaysTrue(
      LoweredSurvey survey, Ascent ascent, CheckOptions options, Consumer<Finding> findings) {
    this.survey = survey;
    this.ascent = ascent;
    this.options = options;
    this.findings = findings;
  }

  void checkRelevance(LoweredRow row) {
    check(row.row(), Column.RELEVANT, Guards.not(row.relevance()), survey.prefixes(row).above());
  }

  void checkConstraint(LoweredRow row) {
    if (row.answer() != null) {
      Expr refused = Guards.and(row.filled(), Guards.not(row.constraint()));
      check(row.row(), Column.CONSTRAINT, refused, survey.prefixes(row).offered());
    }
  }

  private void check(Row row, Column column, Expr falsified, int rules) {
    Formula cell = row.formula(column).orElse(null);
    if (cell == null || cell.isLiteral()) {
      return;
    }
    boolean relevance = column == Column.RELEVANT;
    String what = "the %s of `%s`".formatted(relevance ? "relevance" : "constraint", row);
    Possibility possibility = ascent.can(falsified, rules);
    if (possibility instanceof Possibility.Open open) {
      findings.accept(
          Finding.undecided(cell.place(), row.name(), what + " can be false", open.reason()));
    } else if (possibility instanceof Possibility.Impossible proof) {
      String message =
          what + " is always true, so it " + (relevance ? "skips nobody" : "refuses nothing");
      findings.accept(
          Finding.of(Code.ALWAYS_TRUE, cell.place(), row.name(), message)
              .because(options.explainInfos() ? proof.because() : List.of()));
    }
  }
}
