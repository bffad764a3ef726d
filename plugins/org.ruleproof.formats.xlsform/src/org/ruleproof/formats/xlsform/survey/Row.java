package org.ruleproof.formats.xlsform.survey;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** A question, note, calculation, group or repeat of the {@code survey} sheet. */
public final class Row {
  private final int index;
  private final String name;
  private final RowType type;
  private final @Nullable Row parent;
  private final Map<Column, Source> cells;
  private final Map<Column, Formula> formulas;
  private final @Nullable ChoiceList choices;
  private final @Nullable Row repeat;

  Row(
      int index,
      String name,
      RowType type,
      @Nullable Row parent,
      Map<Column, Source> cells,
      Map<Column, Formula> formulas,
      @Nullable ChoiceList choices) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.parent = parent;
    this.cells = cells;
    this.formulas = formulas;
    this.choices = choices;
    this.repeat = parent == null || parent.kind() == Kind.REPEAT ? parent : parent.repeat;
  }

  /** Its position among the survey's rows, from 0. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return type.kind();
  }

  /** The group or repeat that holds it. */
  public @Nullable Row parent() {
    return parent;
  }

  /** The innermost repeat that holds it. */
  public @Nullable Row repeat() {
    return repeat;
  }

  public boolean isInside(Row section) {
    Row above = parent;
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
    return cell(Column.NAME).orElseGet(this::typePlace);
  }

  public Span typePlace() {
    return cell(Column.TYPE).or(() -> cell(Column.NAME)).orElseThrow();
  }

  public Optional<Span> cell(Column column) {
    return Optional.ofNullable(cells.get(column)).map(Source::whole);
  }

  /** A cell's text on one line; empty if it is blank. */
  public String text(Column column) {
    Source cell = cells.get(column);
    return cell == null ? "" : Texts.oneLine(cell.text());
  }

  /** Cites one of its cells, or its type if that cell is blank. */
  public Cause cause(Column column) {
    Span place = cell(column).orElseGet(this::typePlace);
    String heading = place.source().cell().map(Source.Cell::header).orElse("");
    return new Cause(place, name + ", " + heading + ": " + Texts.oneLine(place.text()));
  }

  public Optional<Formula> formula(Column column) {
    return Optional.ofNullable(formulas.get(column));
  }

  public Map<Column, Formula> formulas() {
    return Collections.unmodifiableMap(formulas);
  }

  /** Whether it appears on the screen, where its constraint and {@code required} are enforced. */
  public boolean isShown() {
    boolean unlabelledCalculation =
        isCalculated() && !cells.containsKey(Column.LABEL) && !cells.containsKey(Column.HINT);
    return type.shown() && !unlabelledCalculation;
  }

  public Filler filler() {
    if (kind().isSection()) {
      return Filler.NOBODY;
    }
    if (isShown() && kind() != Kind.NOTE && !Texts.isYes(text(Column.READ_ONLY))) {
      return Filler.USER;
    }
    if (isCalculated()) {
      return Filler.CALCULATION;
    }
    boolean preset = cells.containsKey(Column.DEFAULT) || cells.containsKey(Column.TRIGGER);
    return kind() == Kind.NOTE && !preset ? Filler.NOBODY : Filler.HOST;
  }

  /** With a trigger, a calculation runs at one moment and is not kept up to date. */
  private boolean isCalculated() {
    return formulas.containsKey(Column.CALCULATION) && !cells.containsKey(Column.TRIGGER);
  }

  @Override
  public String toString() {
    return name;
  }
}
