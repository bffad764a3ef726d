package org.ruleproof.formats.xlsform.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.formats.xlsform.findings.SurveyVersions.Pair;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.ValueKind;
import org.ruleproof.formats.xlsform.survey.ValueSource;

/** The changes that the cells of two surveys show as they are written, and their forms do not. */
final class CellChanges {
  private static final List<SurveyColumn> WORDING =
      List.of(
          SurveyColumn.LABEL,
          SurveyColumn.HINT,
          SurveyColumn.CONSTRAINT_MESSAGE,
          SurveyColumn.REQUIRED_MESSAGE);
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "string",
          "text",
          "photo",
          "image",
          "picture",
          "image",
          "gps",
          "geopoint",
          "location",
          "geopoint");
  private static final Pattern TRUTH =
      Pattern.compile("(?i)|yes|y|true|true\\(\\)|1|no|n|false|false\\(\\)|0");

  /** An appearance that takes choices from a file, or the answer from another app. */
  private static final Pattern FETCHING = Pattern.compile("search\\(|\\bex:");

  private final List<Change> changes = new ArrayList<>();

  private CellChanges() {}

  static List<Change> between(SurveyVersions versions) {
    CellChanges found = new CellChanges();
    Map<String, SurveyRow> gone = SurveyVersions.byName(versions.older());
    Map<String, SurveyRow> added = SurveyVersions.byName(versions.newer());
    for (Pair pair : versions.pairs()) {
      gone.remove(pair.name());
      added.remove(pair.name());
      found.compareType(pair);
      found.comparePosition(pair);
      found.compareUnmodelled(pair);
      found.compareWording(pair);
    }
    added.forEach((name, row) -> found.unseen(Kind.ADDED, name, row, Relation.SAME, "is new"));
    gone.forEach(
        (name, row) -> found.unseen(Kind.REMOVED, name, row, Relation.DIFFERENT, "is gone"));
    return found.changes;
  }

  /** Whether it puts something in the data that nobody answers. */
  static boolean fillsItself(SurveyRow row) {
    return row.filler() == ValueSource.CALCULATION || row.filler() == ValueSource.HOST;
  }

  /** The rows on the screen come and go with the stages of the forms. */
  private void unseen(Kind kind, String name, SurveyRow row, Relation effect, String claim) {
    if (!row.isShown()) {
      changes.add(Change.of(kind, name, effect, RowChanges.sentence(row, claim)));
    }
  }

  /** The forms take a photo and a barcode for texts, and know nothing of what a device fills in. */
  private void compareType(Pair pair) {
    SurveyRow was = pair.was();
    SurveyRow now = pair.now();
    boolean calculated =
        was.filler() == ValueSource.CALCULATION && now.filler() == ValueSource.CALCULATION;
    boolean texts =
        was.kind() == ValueKind.TEXT
            && now.kind() == ValueKind.TEXT
            && was.filler() == now.filler();
    boolean unseen = !was.isShown() || !now.isShown();
    if (!calculated && (texts || unseen) && !type(was).equals(type(now))) {
      changes.add(
          pair.change(
              Kind.TYPE,
              Relation.DIFFERENT,
              "is now `%s`, and was `%s`".formatted(type(now), type(was))));
    }
  }

  private void comparePosition(Pair pair) {
    String wasIn = within(pair.was().parent());
    String nowIn = within(pair.now().parent());
    boolean recounted = !within(pair.was().repeat()).equals(within(pair.now().repeat()));
    if (!wasIn.equals(nowIn)) {
      String claim = "has moved from " + wasIn + " to " + nowIn;
      changes.add(
          recounted
              ? pair.change(Kind.COUNT, Relation.DIFFERENT, claim)
              : pair.change(Kind.LABEL, Relation.SAME, claim));
    }
  }

  /** These bear on the data and are not modelled, so only the same text is known to agree. */
  private void compareUnmodelled(Pair pair) {
    SurveyRow was = pair.was();
    SurveyRow now = pair.now();
    boolean unlisted =
        was.kind().isSelect()
            && now.kind() == was.kind()
            && was.choices() == null
            && now.choices() == null;
    List<SurveyColumn> columns =
        new ArrayList<>(List.of(SurveyColumn.TRIGGER, SurveyColumn.INTENT));
    if (unlisted) {
      columns.addAll(List.of(SurveyColumn.TYPE, SurveyColumn.CHOICE_FILTER));
    }
    if (unlisted || !was.isShown()) {
      columns.add(SurveyColumn.PARAMETERS);
    }
    if (Stream.of(was, now)
        .anyMatch(row -> FETCHING.matcher(row.text(SurveyColumn.APPEARANCE)).find())) {
      columns.add(SurveyColumn.APPEARANCE);
    }
    if (!Stream.of(was, now)
        .allMatch(row -> TRUTH.matcher(row.text(SurveyColumn.READ_ONLY)).matches())) {
      columns.add(SurveyColumn.READ_ONLY);
    }
    for (SurveyColumn column : columns) {
      if (pair.differsIn(column)) {
        Kind kind = column == SurveyColumn.TRIGGER ? Kind.VALUE : Kind.RANGE;
        changes.add(
            pair.change(kind, Relation.UNDECIDED, edit(pair, column) + ", which is not modelled"));
      }
    }
  }

  private void compareWording(Pair pair) {
    WORDING.stream()
        .filter(pair::differsIn)
        .forEach(column -> changes.add(pair.change(Kind.LABEL, Relation.SAME, edit(pair, column))));
  }

  /** To follow the name of the row. */
  static String edit(Pair pair, SurveyColumn column) {
    String was = pair.was().text(column);
    String now = pair.now().text(column);
    if (was.isEmpty() || now.isEmpty()) {
      return "%s the %s %s"
          .formatted(
              was.isEmpty() ? "now has" : "no longer has",
              column.heading(),
              Spelling.text(was + now));
    }
    return "had the %s %s and has %s"
        .formatted(column.heading(), Spelling.text(was), Spelling.text(now));
  }

  private static String within(@Nullable SurveyRow section) {
    return section == null ? "the top level" : "`" + section + "`";
  }

  private static String type(SurveyRow row) {
    String written = row.text(SurveyColumn.TYPE).toLowerCase(Locale.ROOT);
    // The question that `or_other` stands for has the type cell of the select question.
    String type =
        row.cell(SurveyColumn.NAME).isEmpty() && written.endsWith("other") ? "text" : written;
    return (SYNONYMS.getOrDefault(type, type) + " " + row.text(SurveyColumn.DATA_TYPE)).strip();
  }
}
