package org.ruleproof.formats.xlsform.survey;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** A question, note, calculation, group or repeat of the {@code survey} sheet. */
public final class SurveyRow {
  private final int index;
  private final String name;
  private final RowType type;
  private final @Nullable SurveyRow parent;
  private final Map<SurveyColumn, Source> cells;
  private final Map<SurveyColumn, CellFormula> formulas;
  private final @Nullable ChoiceList choices;
  private final @Nullable SurveyRow repeat;

  SurveyRow(
      int index,
      String name,
      RowType type,
      @Nullable SurveyRow parent,
      Map<SurveyColumn, Source> cells,
      Map<SurveyColumn, CellFormula> formulas,
      @Nullable ChoiceList choices) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.parent = parent;
    this.cells = cells;
    this.formulas = formulas;
    this.choices = choices;
    this.repeat = parent == null || parent.kind() == ValueKind.REPEAT ? parent : parent.repeat;
  }

  /** Its position among the survey's rows, from 0. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public ValueKind kind() {
    return type.kind();
  }

  /** The group or repeat that holds it. */
  public @Nullable SurveyRow parent() {
    return parent;
  }

  /** The innermost repeat that holds it. */
  public @Nullable SurveyRow repeat() {
    return repeat;
  }

  public boolean isInside(SurveyRow section) {
    SurveyRow above = parent;
    while (above != null && above.index > section.index) {
      above = above.parent;
    }
    return above == section;
  }

  /** Null but for a select question whose choices are in the workbook. */
  public @Nullable ChoiceList choices() {
    return choices;
  }

  /** Its name's cell, or its type's if it has no name. */
  public Span place() {
    return cell(SurveyColumn.NAME).orElseGet(this::typePlace);
  }

  public Span typePlace() {
    return cell(SurveyColumn.TYPE).or(() -> cell(SurveyColumn.NAME)).orElseThrow();
  }

  public Optional<Span> cell(SurveyColumn column) {
    return Optional.ofNullable(cells.get(column)).map(Source::whole);
  }

  /** A cell's text on one line; empty if it is blank. */
  public String text(SurveyColumn column) {
    Source cell = cells.get(column);
    return cell == null ? "" : Texts.oneLine(cell.text());
  }

  /** Cites one of its cells, or its type if that cell is blank. */
  public Cause cause(SurveyColumn column) {
    Span place = cell(column).orElseGet(this::typePlace);
    String heading = place.source().cell().map(Source.Cell::header).orElse("");
    return new Cause(place, name + ", " + heading + ": " + Texts.oneLine(place.text()));
  }

  public Optional<CellFormula> formula(SurveyColumn column) {
    return Optional.ofNullable(formulas.get(column));
  }

  public Map<SurveyColumn, CellFormula> formulas() {
    return Collections.unmodifiableMap(formulas);
  }

  /** Whether it appears on the screen, where its constraint and {@code required} are enforced. */
  public boolean isShown() {
    boolean unlabelledCalculation =
        isCalculated()
            && !cells.containsKey(SurveyColumn.LABEL)
            && !cells.containsKey(SurveyColumn.HINT);
    return type.shown() && !unlabelledCalculation;
  }

  public ValueSource filler() {
    if (kind().isSection()) {
      return ValueSource.NOBODY;
    }
    if (isShown() && kind() != ValueKind.NOTE && !Texts.isYes(text(SurveyColumn.READ_ONLY))) {
      return ValueSource.USER;
    }
    if (isCalculated()) {
      return ValueSource.CALCULATION;
    }
    boolean preset =
        cells.containsKey(SurveyColumn.DEFAULT) || cells.containsKey(SurveyColumn.TRIGGER);
    return kind() == ValueKind.NOTE && !preset ? ValueSource.NOBODY : ValueSource.HOST;
  }

  /** With a trigger, a calculation runs at one moment and is not kept up to date. */
  private boolean isCalculated() {
    return formulas.containsKey(SurveyColumn.CALCULATION)
        && !cells.containsKey(SurveyColumn.TRIGGER);
  }

  @Override
  public String toString() {
    return name;
  }
}
