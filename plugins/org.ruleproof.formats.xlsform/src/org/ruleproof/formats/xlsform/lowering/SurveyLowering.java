package org.ruleproof.formats.xlsform.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.translation.Guards;
import org.ruleproof.formats.xlsform.translation.Unknown;

/** Makes the items and rules of each row in turn. */
final class SurveyLowering {
  private final Survey survey;
  private final Budget budget;
  private final Declarations declarations;
  private final Dependencies dependencies;
  private final Fields fields;
  private final List<Item> items = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Prefixes> prefixes = new ArrayList<>();

  SurveyLowering(Survey survey, Declarations.Naming naming, Budget budget) {
    this.survey = survey;
    this.budget = budget;
    declarations = new Declarations(survey, naming);
    dependencies = new Dependencies(survey);
    fields = new Fields(survey, declarations, dependencies, budget);
  }

  LoweredSurvey lower() {
    List<LoweredRow> rows = new ArrayList<>();
    for (Row row : survey.rows()) {
      budget.check();
      LoweredRow lowered = translate(row);
      rows.add(lowered);
      addItem(lowered);
      addRules(lowered);
    }
    int definitions = declarations.definitions().size();
    List<Form.Unknown> unknowns = new ArrayList<>();
    declarations
        .unknowns()
        .forEach((variable, unknown) -> unknowns.add(comment(variable, unknown)));
    Form form =
        new Form(
            survey.id(),
            survey.title(),
            survey.place(),
            declarations.variables(),
            items,
            Stream.concat(declarations.definitions().stream(), rules.stream()).toList(),
            List.of(),
            unknowns);
    return new LoweredSurvey(
        survey,
        form,
        rows,
        prefixes.stream().map(each -> each.after(definitions)).toList(),
        definitions,
        declarations.unknowns(),
        dependencies.cycles());
  }

  private static Form.Unknown comment(Variable variable, Unknown unknown) {
    Span place = unknown.place();
    String text = place.text().lines().map(String::strip).collect(Collectors.joining(" "));
    return new Form.Unknown(
        variable,
        "row %d: %s (not modelled: %s)".formatted(place.line(), text, unknown.construct()));
  }

  private LoweredRow translate(Row row) {
    Map<String, Expr> offered = new LinkedHashMap<>();
    Set<String> retired = new HashSet<>();
    ChoiceList list = row.choices();
    Optional<Formula> cell = row.formula(Column.CHOICE_FILTER);
    if (list != null && cell.isPresent() && row.filler() == Filler.USER) {
      ChoiceFilter filter = new ChoiceFilter(fields, row, cell.get());
      for (String choice : list.names()) {
        budget.check();
        Expr offers = filter.offers(list.rowsOf(choice));
        offered.put(choice, offers);
        if (Guards.isFalse(offers) && filter.retires(list.rowsOf(choice))) {
          retired.add(choice);
        }
      }
    }
    // Collect validates the rows that it shows, and no others.
    boolean validated = row.isShown() && !row.kind().isSection();
    Expr required = validated ? fields.condition(row, Column.REQUIRED, Guards.FALSE) : Guards.FALSE;
    boolean constrained = validated && row.filler() != Filler.NOBODY;
    Expr constraint =
        constrained ? fields.condition(row, Column.CONSTRAINT, Guards.TRUE) : Guards.TRUE;
    // Asking whether a host's field is filled makes an unknown, which only a rule should do.
    boolean matters =
        row.filler() == Filler.USER || !Guards.isFalse(required) || !Guards.isTrue(constraint);
    return new LoweredRow(
        row,
        survey.names().unique(row),
        fields.relevance(row),
        fields.shown(row),
        fields.answer(row),
        matters ? fields.value(row).filled() : Guards.FALSE,
        constraint,
        required,
        offered,
        retired);
  }

  private void addItem(LoweredRow lowered) {
    Row row = lowered.row();
    Item.ShownIf shownIf =
        Guards.isTrue(lowered.shown()) ? null : new Item.ShownIf(lowered.shown(), whyShown(row));
    Answer answer = lowered.answer();
    Variable button = fields.button(row);
    if (answer != null) {
      items.add(answer.item(row, shownIf));
      Expr atStop =
          Slider.of(row).map(slider -> slider.atStop(answer.variable())).orElse(Guards.TRUE);
      if (!Guards.isTrue(atStop)) {
        declarations.define(new Rule.Ensure(atStop), answer.given(), row.cause(Column.PARAMETERS));
      }
    } else if (button != null) {
      String label = row.text(Column.LABEL);
      items.add(new Item(Item.Kind.ATTENTION, button, label, null, shownIf, List.of()));
    }
  }

  /** Its own relevance, or else the group or repeat that it is in. */
  private static Cause whyShown(Row row) {
    Row parent = row.parent();
    return row.cell(Column.RELEVANT).isPresent() || parent == null
        ? row.cause(Column.RELEVANT)
        : new Cause(row.place(), row + " is inside " + parent);
  }

  private void addRules(LoweredRow lowered) {
    Row row = lowered.row();
    int above = rules.size();
    addFilter(lowered);
    int offered = rules.size();
    if (!Guards.isTrue(lowered.constraint())) {
      String message = row.text(Column.CONSTRAINT_MESSAGE);
      add(new Rule.Ensure(lowered.constraint()), lowered.filled(), message, row, Column.CONSTRAINT);
    }
    if (!Guards.isFalse(lowered.required())) {
      addRequired(lowered);
    }
    prefixes.add(new Prefixes(above, offered, rules.size()));
  }

  private void addFilter(LoweredRow lowered) {
    IdentityHashMap<Expr, List<Variable>> alike = new IdentityHashMap<>();
    List<Expr> order = new ArrayList<>();
    lowered
        .offered()
        .forEach(
            (choice, offers) -> {
              if (alike.putIfAbsent(offers, new ArrayList<>()) == null && !Guards.isTrue(offers)) {
                order.add(offers);
              }
              Objects.requireNonNull(alike.get(offers)).add(lowered.options().get(choice));
            });
    for (Expr offers : order) {
      Rule.Exclude exclude = new Rule.Exclude(Objects.requireNonNull(alike.get(offers)));
      add(exclude, Guards.not(offers), "", lowered.row(), Column.CHOICE_FILTER);
    }
  }

  private void addRequired(LoweredRow lowered) {
    Row row = lowered.row();
    Answer answer = lowered.answer();
    String message = row.text(Column.REQUIRED_MESSAGE);
    if (answer != null) {
      Rule.Require require = new Rule.Require(List.of(answer.variable()));
      add(require, lowered.required(), message, row, Column.REQUIRED);
    } else if (row.filler() == Filler.NOBODY) {
      // A required note cannot be answered, so it blocks the form while it is relevant.
      Expr blocks = Guards.and(lowered.shown(), lowered.required());
      Cause source = row.cause(Column.RELEVANT);
      rules.add(
          Declarations.rule(
              new Rule.Ensure(Guards.not(blocks)),
              Guards.TRUE,
              message.isEmpty() ? row.text(Column.LABEL) : message,
              new Cause(source.place(), "the required note " + source.text())));
    } else {
      Expr guard = Guards.and(lowered.shown(), lowered.required());
      add(new Rule.Ensure(lowered.filled()), guard, message, row, Column.REQUIRED);
    }
  }

  private void add(Rule.Effect effect, Expr guard, String message, Row row, Column column) {
    rules.add(Declarations.rule(effect, guard, message, row.cause(column)));
  }
}
