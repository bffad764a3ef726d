package org.ruleproof.formats.xlsform.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.RenamedSurvey;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;

/**
 * Two versions of a survey, with their rows matched by name.
 *
 * @param older with its rows renamed
 * @param choices what is left to rename: {@code question.choice}
 */
record SurveyVersions(
    Survey older, Survey newer, Renaming choices, List<SurveyVersions.Pair> pairs) {
  /** A row that both have. */
  record Pair(SurveyRow was, SurveyRow now, String name) {
    boolean differsIn(SurveyColumn column) {
      return !was.text(column).equals(now.text(column));
    }

    /** The two cells, if they differ. */
    List<Cause> edits(SurveyColumn column) {
      return differsIn(column)
          ? Stream.of(was, now).flatMap(row -> row.cell(column).stream()).map(Cause::at).toList()
          : List.of();
    }

    /** A sentence about the row. */
    String says(String claim) {
      return RowChanges.sentence(now, claim);
    }

    Change change(Change.Kind kind, Difference.Relation effect, String claim) {
      return Change.of(kind, name, effect, says(claim));
    }
  }

  static SurveyVersions of(Survey older, Survey newer, DiffOptions options) {
    Map<String, String> ofRows = new HashMap<>();
    Map<String, String> ofChoices = new HashMap<>();
    Renaming choices = Renaming.NONE;
    Survey renamed = older;
    if (!options.renames().isEmpty()) {
      Set<String> rows = older.rows().stream().map(SurveyRow::name).collect(Collectors.toSet());
      Map<String, String> all =
          Renaming.of(options.renames(), names(older), names(newer)).renames();
      all.forEach((from, to) -> (rows.contains(from) ? ofRows : ofChoices).put(from, to));
      renamed = RenamedSurvey.of(older, ofRows, options.budget());
      Renaming rowsOnly = Renaming.of(ofRows, rows, names(newer));
      Map<String, String> rest = new HashMap<>();
      ofChoices.forEach((from, to) -> rest.put(rowsOnly.apply(from), to));
      choices = Renaming.of(rest, names(renamed), names(newer));
    }
    Map<String, SurveyRow> before = byName(renamed);
    List<Pair> pairs = new ArrayList<>();
    byName(newer)
        .forEach(
            (name, now) ->
                Optional.ofNullable(before.get(name))
                    .ifPresent(was -> pairs.add(new Pair(was, now, name))));
    return new SurveyVersions(renamed, newer, choices, pairs);
  }

  /** In the order of the sheet. */
  static Map<String, SurveyRow> byName(Survey survey) {
    Map<String, SurveyRow> rows = new LinkedHashMap<>();
    survey.rows().forEach(row -> rows.put(survey.names().unique(row), row));
    return rows;
  }

  private static Set<String> names(Survey survey) {
    Set<String> names = new LinkedHashSet<>();
    for (SurveyRow row : survey.rows()) {
      names.add(row.name());
      ChoiceList list = row.choices();
      if (list != null) {
        list.names().forEach(choice -> names.add(survey.names().unique(row) + "." + choice));
      }
    }
    return names;
  }
}
