package org.ruleproof.formats.xlsform.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.DataDiff;
import org.ruleproof.core.forms.comparing.Output;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.findings.SurveyVersions.Pair;
import org.ruleproof.formats.xlsform.lowering.DataLowering;
import org.ruleproof.formats.xlsform.survey.CellFormula;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.ValueKind;
import org.ruleproof.formats.xlsform.survey.ValueSource;

/** The changes to what a survey works out for its data: calculations, defaults, repeat counts. */
final class CalculationChanges {
  private static final List<SurveyColumn> BEARING =
      List.of(
          SurveyColumn.TYPE,
          SurveyColumn.DATA_TYPE,
          SurveyColumn.RELEVANT,
          SurveyColumn.CALCULATION,
          SurveyColumn.REPEAT_COUNT,
          SurveyColumn.DEFAULT);

  /** What the two versions make of a cell. */
  private record Comparand(Pair pair, SurveyColumn column, Output was, Output now) {}

  private final SurveyVersions versions;
  private final Budget budget;
  private final DataLowering before;
  private final DataLowering after;
  private final List<Comparand> comparands = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Finding> undecided = new ArrayList<>();

  private CalculationChanges(SurveyVersions versions, Budget budget) {
    this.versions = versions;
    this.budget = budget;
    before = new DataLowering(versions.older(), budget);
    after = new DataLowering(versions.newer(), budget);
  }

  static Difference addedTo(
      Difference difference,
      SurveyVersions versions,
      OrderedForm older,
      OrderedForm newer,
      DiffOptions options) {
    if (versions.pairs().stream().noneMatch(CalculationChanges::bearsOnData)) {
      return difference;
    }
    CalculationChanges found = new CalculationChanges(versions, options.budget());
    versions.pairs().forEach(found::collect);
    try (DataDiff data =
        new DataDiff(
            older,
            found.before.finish(),
            newer,
            found.after.finish(),
            versions.choices(),
            options)) {
      for (Comparand each : found.comparands) {
        options.budget().check();
        data.compare(each.was, each.now).ifPresent(outcome -> found.note(each, outcome));
      }
    }
    return difference.with(found.changes, found.undecided);
  }

  /** Data is compared for the same answers, on which a question's own relevance has no bearing. */
  private static boolean bearsOnData(Pair pair) {
    boolean question =
        pair.now().filler() == ValueSource.USER
            && pair.now().cell(SurveyColumn.CALCULATION).isEmpty();
    return BEARING.stream()
            .anyMatch(
                column -> pair.differsIn(column) && !(question && column == SurveyColumn.RELEVANT))
        || !String.valueOf(pair.was().parent()).equals(String.valueOf(pair.now().parent()));
  }

  private void collect(Pair pair) {
    collect(pair, SurveyColumn.CALCULATION);
    if (pair.was().kind() == ValueKind.REPEAT && pair.now().kind() == ValueKind.REPEAT) {
      collect(pair, SurveyColumn.REPEAT_COUNT);
    }
    if (pair.was().filler() == ValueSource.HOST && pair.now().filler() == ValueSource.HOST) {
      comparands.add(
          new Comparand(
              pair,
              SurveyColumn.RELEVANT,
              before.presence(pair.was()),
              after.presence(pair.now())));
    }
    if (pair.differsIn(SurveyColumn.DEFAULT)) {
      compareDefaults(pair);
    }
  }

  private void collect(Pair pair, SurveyColumn column) {
    Optional<CellFormula> was = pair.was().formula(column);
    Optional<CellFormula> now = pair.now().formula(column);
    if (was.isPresent() && now.isPresent()) {
      add(pair, column, was.get(), now.get());
    } else if (was.isPresent() || now.isPresent()) {
      changes.add(pair.change(kind(column), Relation.DIFFERENT, CellChanges.edit(pair, column)));
    }
  }

  private void compareDefaults(Pair pair) {
    DefaultCell was = DefaultCell.of(pair.was(), budget);
    DefaultCell now = DefaultCell.of(pair.now(), budget);
    if (was.key(choice -> versions.choices().ofOption(pair.name(), choice))
        .equals(now.key(choice -> choice))) {
      return;
    }
    String edit = CellChanges.edit(pair, SurveyColumn.DEFAULT);
    if (was.dynamic() == null || now.dynamic() == null) {
      changes.add(pair.change(Kind.DEFAULT, Relation.DIFFERENT, edit));
    } else if (was.readsRows() || now.readsRows()) {
      changes.add(pair.change(Kind.DEFAULT, Relation.UNDECIDED, edit + ", which is not modelled"));
    } else {
      add(pair, SurveyColumn.DEFAULT, was.dynamic(), now.dynamic());
    }
  }

  private void add(Pair pair, SurveyColumn column, CellFormula was, CellFormula now) {
    comparands.add(
        new Comparand(
            pair,
            column,
            before.stored(pair.was(), column, was),
            after.stored(pair.now(), column, now)));
  }

  private void note(Comparand compared, DataDiff.Outcome outcome) {
    Pair pair = compared.pair;
    Kind kind = kind(compared.column);
    if (outcome instanceof DataDiff.Differing seen) {
      Example example =
          new Example(
              seen.answers(), pair.says(claim(compared.column, seen)), pair.edits(compared.column));
      changes.add(Change.shownBy(kind, pair.name(), seen.effect(), example));
    } else {
      String claim =
          pair.differsIn(compared.column)
              ? CellChanges.edit(pair, compared.column)
              : "may have changed";
      changes.add(pair.change(kind, Relation.UNDECIDED, claim));
      String question = RowWording.named(pair.now()) + " is unchanged";
      undecided.add(
          Finding.undecided(
              pair.now().place(), pair.name(), question, ((DataDiff.Doubtful) outcome).reason()));
    }
  }

  private static String claim(SurveyColumn column, DataDiff.Differing seen) {
    if (column == SurveyColumn.RELEVANT) {
      return seen.after().containsValue(Value.TRUE)
          ? "is now filled where it was not"
          : "is no longer filled where it was";
    }
    String what = column == SurveyColumn.CALCULATION ? "value" : column.heading();
    return seen.modelled()
        ? "had the %s %s and has %s".formatted(what, worded(seen.before()), worded(seen.after()))
        : "has another " + what;
  }

  private static String worded(Map<String, Value> facets) {
    return facets.isEmpty()
        ? "''"
        : facets.values().stream()
            .map(value -> value instanceof Value.Text ? value.toString() : value.display())
            .collect(Collectors.joining(" "));
  }

  private static Kind kind(SurveyColumn column) {
    return column == SurveyColumn.DEFAULT
        ? Kind.DEFAULT
        : column == SurveyColumn.REPEAT_COUNT ? Kind.COUNT : Kind.VALUE;
  }
}
