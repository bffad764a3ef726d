package org.ruleproof.readers.xlsform.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.Analysis;
import org.ruleproof.core.forms.Possibility;
import org.ruleproof.readers.xlsform.lowering.LoweredRow;
import org.ruleproof.readers.xlsform.lowering.LoweredSurvey;
import org.ruleproof.readers.xlsform.survey.Column;
import org.ruleproof.readers.xlsform.survey.Formula;
import org.ruleproof.readers.xlsform.survey.Row;
import org.ruleproof.readers.xlsform.translation.Guards;

/**
 * {@code never-selected} for rows: no answers keep the rules above a row and make it relevant. What
 * is hidden on purpose, or lies in a group that is never shown, is not reported.
 */
final class NeverAsked {
  private final LoweredSurvey survey;
  private final Analysis analysis;
  private final Consumer<Finding> findings;
  private final Set<Row> dead = new HashSet<>();

  /** Once no answers get past some row, what stops them. */
  private @Nullable List<Cause> blockade;

  NeverAsked(LoweredSurvey survey, Analysis analysis, Consumer<Finding> findings) {
    this.survey = survey;
    this.analysis = analysis;
    this.findings = findings;
  }

  /**
   * Whether a row is shown to be askable. Rows must come in order.
   *
   * @param mistyped its {@code unknown-choice} findings
   */
  boolean canBeAsked(LoweredRow lowered, List<Finding> mistyped) {
    Row row = lowered.row();
    if (dead.contains(row.parent()) || isHiddenOnPurpose(lowered)) {
      dead.add(row);
      return false;
    }
    int above = survey.prefixes(lowered).above();
    Possibility asked = analysis.can(lowered.shown(), above);
    if (asked instanceof Possibility.Open open) {
      String question = Wording.named(row) + " can be " + Wording.asked(row);
      findings.accept(Finding.undecided(row.place(), row.name(), question, open.reason()));
    } else if (asked instanceof Possibility.Impossible proof) {
      dead.add(row);
      if (blockade == null
          && analysis.can(Guards.TRUE, above) instanceof Possibility.Impossible all) {
        blockade = all.because();
      }
      findings.accept(
          blockade != null
              ? never(row).because(blockade).advising("No answers get past the rows above it.")
              : irrelevant(row, proof, mistyped));
    }
    return asked instanceof Possibility.Possible;
  }

  private static boolean isHiddenOnPurpose(LoweredRow lowered) {
    Row row = lowered.row();
    boolean literal = row.formula(Column.RELEVANT).filter(Formula::isLiteral).isPresent();
    return literal && Guards.isFalse(lowered.relevance());
  }

  private static Finding irrelevant(Row row, Possibility.Impossible proof, List<Finding> mistyped) {
    List<Cause> causes = new ArrayList<>(proof.because());
    Optional<Span> relevant = row.cell(Column.RELEVANT);
    relevant.ifPresent(cell -> causes.add(row.cause(Column.RELEVANT)));
    mistyped.stream()
        .filter(finding -> relevant.filter(cell -> cell.encloses(finding.place())).isPresent())
        .forEach(finding -> causes.addAll(finding.because()));
    return never(row)
        .because(causes)
        .advising("Mend its relevance, or write `false()` there if it is hidden on purpose.");
  }

  private static Finding never(Row row) {
    String message = Wording.named(row) + " can never be " + Wording.asked(row);
    return Finding.of(
        Code.NEVER_SELECTED,
        row.cell(Column.RELEVANT).orElseGet(row::place),
        row.name(),
        row.kind().isSection() ? message + ", nor can any row in it" : message);
  }
}
