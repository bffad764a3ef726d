package org.ruleproof.formats.xlsform.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.StageChange;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.ValueKind;

/**
 * Words what the core finds changed in a stage as a change to a row, and cites the edited cells.
 */
final class RowChanges implements StageChange.Phrasing {
  private static final int CHOICES_NAMED = 8;
  private static final List<SurveyColumn> ASKING =
      List.of(SurveyColumn.RELEVANT, SurveyColumn.REPEAT_COUNT);
  private static final List<SurveyColumn> ANSWERING =
      List.of(
          SurveyColumn.TYPE,
          SurveyColumn.CONSTRAINT,
          SurveyColumn.REQUIRED,
          SurveyColumn.CHOICE_FILTER);

  private final Survey older;
  private final Survey newer;
  private final Set<String> newNames;

  RowChanges(SurveyVersions versions) {
    older = versions.older();
    newer = versions.newer();
    newNames = SurveyVersions.byName(newer).keySet();
  }

  /** A claim about a row, with its number and name. */
  static String sentence(SurveyRow row, String claim) {
    return "Row " + row.place().line() + ": " + RowWording.named(row) + " " + claim;
  }

  @Override
  public Difference.Example example(
      StageChange change, Map<String, Value> answers, boolean certain) {
    String hedge = certain ? "" : ", unless what is not modelled in it rules that out";
    String remark = sentence(row(change), claim(change) + hedge);
    List<SurveyColumn> columns =
        switch (change.aspect()) {
          case EXISTENCE, TYPE -> List.of();
          case RELEVANCE -> ASKING;
          case CHOICES, PASSING, BLANK, ANSWER -> ANSWERING;
        };
    List<Cause> edited = new ArrayList<>();
    for (SurveyColumn column : columns) {
      edited.addAll(pair(change).edits(column));
    }
    return new Difference.Example(answers, remark, edited);
  }

  @Override
  public Finding undecided(StageChange change, String reason) {
    SurveyRow row = row(change);
    return Finding.undecided(
        row.place(), row.name(), RowWording.named(row) + " " + claim(change), reason);
  }

  @Override
  public List<Change> changes(StageChange change, Difference.Example example) {
    String name = requireNonNull(change.after() == null ? change.before() : change.after()).name();
    Change.Kind kind =
        switch (change.aspect()) {
          case EXISTENCE, CHOICES -> change.lost() ? Change.Kind.REMOVED : Change.Kind.ADDED;
          case TYPE -> Change.Kind.TYPE;
          case RELEVANCE, PASSING, BLANK, ANSWER -> Change.Kind.RANGE;
        };
    Difference.Relation effect =
        altersData(change, name) ? Difference.Relation.DIFFERENT : Difference.Relation.SAME;
    Stream<String> subjects =
        change.choices().isEmpty()
            ? Stream.of(name)
            : change.choices().stream().map(choice -> name + "." + choice);
    return subjects.map(subject -> Change.shownBy(kind, subject, effect, example)).toList();
  }

  /** Whether it does, in a way that the answers which the versions accept do not show. */
  private boolean altersData(StageChange change, String name) {
    if (change.aspect() == StageChange.Aspect.TYPE) {
      List<SurveyRow> both = List.of(pair(change).was(), pair(change).now());
      Set<ValueKind> numbers = Set.of(ValueKind.INTEGER, ValueKind.DECIMAL);
      boolean answersOverlap =
          both.stream().allMatch(row -> numbers.contains(row.kind()))
              || both.stream().allMatch(row -> row.choices() != null);
      return !answersOverlap || both.get(0).filler() != both.get(1).filler();
    }
    return !newNames.contains(name) && CellChanges.fillsItself(row(change));
  }

  private SurveyVersions.Pair pair(StageChange change) {
    return new SurveyVersions.Pair(
        row(older, change.before()),
        row(newer, change.after()),
        requireNonNull(change.after()).name());
  }

  private String claim(StageChange change) {
    boolean lost = change.lost();
    String asked = RowWording.asked(row(change));
    return switch (change.aspect()) {
      case EXISTENCE -> lost ? "is gone" : "is new";
      case TYPE ->
          "is now `%s`, and was `%s`"
              .formatted(
                  requireNonNull(change.after()).type(), requireNonNull(change.before()).type());
      case RELEVANCE ->
          (lost ? "is no longer %s where it was" : "is now %s where it was not").formatted(asked);
      case CHOICES ->
          (lost ? "no longer offers " : "now offers ")
              + RowWording.quoted(change.choices(), CHOICES_NAMED);
      case PASSING -> lost ? "now stops the form" : "no longer stops the form";
      case BLANK -> lost ? "now needs an answer" : "may now be left empty";
      case ANSWER ->
          lost ? "now refuses an answer that it accepted" : "now accepts an answer that it refused";
    };
  }

  /** In the new version; in the old one, if it is gone. */
  private SurveyRow row(StageChange change) {
    return change.after() == null ? row(older, change.before()) : row(newer, change.after());
  }

  private static SurveyRow row(Survey version, @Nullable Stage stage) {
    return version.rows().get(requireNonNull(stage).index());
  }
}
