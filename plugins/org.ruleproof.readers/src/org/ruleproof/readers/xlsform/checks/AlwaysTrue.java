package org.ruleproof.readers.xlsform.checks;

import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.Analysis;
import org.ruleproof.core.forms.Possibility;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;
import org.ruleproof.readers.xlsform.lowering.Prefixes;
import org.ruleproof.readers.xlsform.survey.Column;
import org.ruleproof.readers.xlsform.survey.Formula;
import org.ruleproof.readers.xlsform.survey.Row;
import org.ruleproof.readers.xlsform.translation.Guards;

/** {@code always-true}: a relevance or constraint that no answers to the rows above make false. */
final class AlwaysTrue {
  private final LoweredSurvey survey;
  private final Analysis analysis;
  private final CheckOptions options;
  private final Consumer<Finding> findings;

  AlwaysTrue(
      LoweredSurvey survey, Analysis analysis, CheckOptions options, Consumer<Finding> findings) {
    this.survey = survey;
    this.analysis = analysis;
    this.options = options;
    this.findings = findings;
  }

  void check(LoweredRow row) {
    Prefixes rules = survey.prefixes(row);
    check(row.row(), Column.RELEVANT, Guards.not(row.relevance()), rules.above());
    if (row.answer() != null) {
      Expr refused = Guards.and(row.filled(), Guards.not(row.constraint()));
      check(row.row(), Column.CONSTRAINT, refused, rules.offered());
    }
  }

  private void check(Row row, Column column, Expr falsified, int rules) {
    Formula cell = row.formula(column).orElse(null);
    if (cell == null || cell.isLiteral()) {
      return;
    }
    boolean relevance = column == Column.RELEVANT;
    String what = "the %s of `%s`".formatted(relevance ? "relevance" : "constraint", row);
    Possibility possibility = analysis.can(falsified, rules);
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
