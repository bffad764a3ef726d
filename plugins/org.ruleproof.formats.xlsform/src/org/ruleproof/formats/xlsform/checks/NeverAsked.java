package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;

/**
 * {@code never-selected} for rows: no answers keep the rules above a row and make it relevant. What
 * is hidden on purpose, or lies in a group that is never shown, is not reported.
 */
final class NeverAsked {
  private final LoweredSurvey survey;
  private final Ascent ascent;
  private final Consumer<Finding> findings;

  /** The rules that together let nobody through, if some have been found. */
  private List<Cause> blockade = List.of();

  NeverAsked(LoweredSurvey survey, Ascent ascent, Consumer<Finding> findings) {
    this.survey = survey;
    this.ascent = ascent;
    this.findings = findings;
  }

  /**
   * Whether a row is shown to be askable.
   *
   * @param mistyped its {@code unknown-choice} findings
   */
  boolean canBeAsked(LoweredRow lowered, List<Finding> mistyped) {
    Row row = lowered.row();
    Possibility asked = asked(lowered);
    if (asked instanceof Possibility.Open open) {
      String question = Wording.named(row) + " can be " + Wording.asked(row);
      findings.accept(Finding.undecided(row.place(), row.name(), question, open.reason()));
    } else if (asked instanceof Possibility.Impossible proof
        && !isHiddenOnPurpose(lowered)
        && !isInDeadGroup(row)) {
      findings.accept(
          ascent.can(Guards.TRUE, survey.prefixes(lowered).above())
                  instanceof Possibility.Impossible wall
              ? blocked(row, wall)
              : irrelevant(row, proof, mistyped));
    }
    return asked instanceof Possibility.Possible;
  }

  private Possibility asked(LoweredRow row) {
    return ascent.can(row.shown(), survey.prefixes(row).above());
  }

  private static boolean isHiddenOnPurpose(LoweredRow lowered) {
    Row row = lowered.row();
    boolean literal = row.formula(Column.RELEVANT).filter(Formula::isLiteral).isPresent();
    return literal && Guards.isFalse(lowered.relevance());
  }

  private boolean isInDeadGroup(Row row) {
    Row parent = row.parent();
    return parent != null
        && asked(survey.rows().get(parent.index())) instanceof Possibility.Impossible;
  }

  /** One explanation serves for all the rows below it. */
  private Finding blocked(Row row, Possibility.Impossible wall) {
    int line = row.place().line();
    if (blockade.isEmpty() || blockade.stream().anyMatch(cause -> cause.place().line() >= line)) {
      blockade = wall.because();
    }
    return never(row).because(blockade).advising("No answers get past the rows above it.");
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
