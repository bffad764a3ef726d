package org.ruleproof.formats.xlsform.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Caption;
import org.ruleproof.core.forms.model.Caption.Piece;
import org.ruleproof.core.forms.model.FormLayout;
import org.ruleproof.core.forms.model.FormLayout.Element;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.LabelMarkup;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.Translations;
import org.ruleproof.formats.xlsform.survey.ValueKind;
import org.ruleproof.formats.xlsform.translation.ShownValue;

/** What a survey shows on the screen, in one of its languages. */
final class SurveyLayout {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{\\s*+([^{}\\s]*+)\\s*+}");
  private static final String NO_VALUE = "…";

  /** What lowering has made of the rows; the lists are by their indexes. */
  record Lowered(
      Survey survey,
      Fields fields,
      List<Stage> stages,
      List<List<Rule>> rules,
      Set<Variable> today) {}

  private final Lowered lowered;
  private final Survey survey;
  private final String language;

  private SurveyLayout(Lowered lowered, String language) {
    this.lowered = lowered;
    this.language = language;
    survey = lowered.survey;
  }

  static FormLayout of(Lowered lowered, String language) {
    SurveyLayout layout = new SurveyLayout(lowered, language);
    // From the last row up, so that a group is made after all that it holds.
    Map<@Nullable SurveyRow, Deque<Element>> contents = new HashMap<>();
    List<SurveyRow> rows = lowered.survey.rows();
    for (int index = rows.size() - 1; index >= 0; index--) {
      SurveyRow row = rows.get(index);
      if (row.isShown() && !row.text(SurveyColumn.APPEARANCE).equals("hidden")) {
        List<Element> inner = List.copyOf(contents.getOrDefault(row, new ArrayDeque<>()));
        contents
            .computeIfAbsent(row.parent(), key -> new ArrayDeque<>())
            .push(layout.element(row, inner));
      }
    }
    return new FormLayout(
        List.copyOf(contents.getOrDefault(null, new ArrayDeque<>())),
        lowered.survey.translations().languages(),
        lowered.today);
  }

  private Element element(SurveyRow row, List<Element> inner) {
    Stage stage = lowered.stages.get(row.index());
    Caption label = caption(row, SurveyColumn.LABEL);
    Caption hint = caption(row, SurveyColumn.HINT);
    Item item = stage.item();
    if (row.kind() == ValueKind.GROUP) {
      return new FormLayout.Heading(stage.name(), label, stage.shown(), inner);
    } else if (row.kind() == ValueKind.REPEAT) {
      Caption count = new Caption(ShownValue.of(lowered.fields.count(row), name -> name));
      return new FormLayout.Repeat(
          stage.name(), label, stage.shown(), lowered.fields.button(row), count, inner);
    } else if (item != null && stage.has(Stage.Trait.QUESTION)) {
      boolean other = row.cell(SurveyColumn.NAME).isEmpty() && label.isEmpty();
      return new FormLayout.Question(
          item, other ? Caption.of("Specify other") : label, hint, choices(row, item), rules(row));
    }
    List<Piece> words = new ArrayList<>(label.pieces());
    if (row.kind() != ValueKind.NOTE && !label.isEmpty()) {
      words.add(Piece.of(Guards.TRUE, " "));
      words.addAll(value(row));
    }
    return new FormLayout.Note(stage.name(), new Caption(words), hint, stage.shown(), rules(row));
  }

  private List<FormLayout.Choice> choices(SurveyRow row, Item menu) {
    Stage.Offer offer = lowered.stages.get(row.index()).offer();
    List<FormLayout.Choice> choices = new ArrayList<>();
    for (String name : offer.options().keySet()) {
      choices.add(
          new FormLayout.Choice(
              menu.options().get(choices.size()),
              filledIn(choiceLabel(row, name)),
              offer.offered().getOrDefault(name, Guards.TRUE)));
    }
    return choices;
  }

  private String choiceLabel(SurveyRow row, String name) {
    ChoiceList list = row.choices();
    List<ChoiceList.Entry> entries = list == null ? List.of() : list.rowsOf(name);
    String label =
        entries.isEmpty() ? "" : LabelMarkup.strip(Translations.of(entries.get(0), language));
    return label.isEmpty() ? name : label;
  }

  private Map<Rule, Caption> rules(SurveyRow row) {
    Map<Rule, Caption> messages = new LinkedHashMap<>();
    for (Rule rule : lowered.rules.get(row.index())) {
      if (rule.effect() instanceof Rule.Exclude) {
        messages.put(rule, Caption.of("This choice does not go with the answers above."));
      } else if (row.cell(SurveyColumn.CONSTRAINT).equals(Optional.of(rule.place()))) {
        Caption own = caption(row, SurveyColumn.CONSTRAINT_MESSAGE);
        messages.put(rule, own.isEmpty() ? Caption.of("This answer is not allowed.") : own);
      } else {
        messages.put(rule, caption(row, SurveyColumn.REQUIRED_MESSAGE));
      }
    }
    return messages;
  }

  private Caption caption(SurveyRow row, SurveyColumn column) {
    return filledIn(LabelMarkup.strip(survey.translations().of(row, column, language)));
  }

  /** With the value of its row for each {@code ${name}}. */
  private Caption filledIn(String text) {
    List<Piece> pieces = new ArrayList<>();
    Matcher reference = REFERENCE.matcher(text);
    int done = 0;
    while (reference.find()) {
      pieces.addAll(Caption.of(text.substring(done, reference.start())).pieces());
      List<SurveyRow> named = survey.names().named(reference.group(1));
      boolean known = named.size() == 1 && !named.get(0).kind().isSection();
      pieces.addAll(known ? value(named.get(0)) : Caption.of(NO_VALUE).pieces());
      done = reference.end();
    }
    pieces.addAll(Caption.of(text.substring(done)).pieces());
    return new Caption(pieces);
  }

  private List<Piece> value(SurveyRow row) {
    List<Piece> pieces =
        new ArrayList<>(
            ShownValue.of(
                lowered.fields.value(row),
                name -> REFERENCE.matcher(choiceLabel(row, name)).replaceAll(NO_VALUE)));
    Expr any = Guards.or(pieces.stream().map(Piece::when).toList());
    pieces.add(Piece.of(Guards.not(any), NO_VALUE));
    return pieces;
  }
}
