package org.ruleproof.formats.xlsform.lowering;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.RulePrefixes;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.translation.Unknown;

/** Makes the items and rules of each row in turn. */
final class SurveyLowering {
  private final Survey survey;
  private final Budget budget;
  private final Declarations declarations;
  private final Dependencies dependencies;
  private final Fields fields;

  private final List<Rule> rules = new ArrayList<>();
  private final List<RulePrefixes> prefixes = new ArrayList<>();

  SurveyLowering(Survey survey, Declarations.Naming naming, Budget budget) {
    this.survey = survey;
    this.budget = budget;
    declarations = new Declarations(survey, naming);
    dependencies = new Dependencies(survey);
    fields = new Fields(survey, declarations, dependencies, budget);
  }

  LoweredSurvey lower() {
    List<Stage> stages = new ArrayList<>();
    for (Row row : survey.rows()) {
      budget.check();
      Stage stage = translate(row);
      stages.add(stage);
      addRules(row, stage);
    }
    int definitions = declarations.definitions().size();
    List<Form.Unknown> unknowns = new ArrayList<>();
    Map<Variable, String> approximations = new HashMap<>();
    declarations
        .unknowns()
        .forEach(
            (variable, unknown) -> {
              unknowns.add(comment(variable, unknown));
              if (!unknown.construct().equals(Unknown.TODAY)) {
                approximations.put(variable, unknown.key());
              }
            });
    Form form =
        new Form(
            survey.id(),
            survey.title(),
            survey.place(),
            declarations.variables(),
            stages.stream().flatMap(stage -> Stream.ofNullable(stage.item())).toList(),
            Stream.concat(declarations.definitions().stream(), rules.stream()).toList(),
            List.of(),
            unknowns);
    List<RulePrefixes> placed = prefixes.stream().map(each -> each.after(definitions)).toList();
    OrderedForm ordered = new OrderedForm(form, stages, placed, definitions, approximations);
    return new LoweredSurvey(survey, ordered, declarations.unknowns(), dependencies.cycles());
  }

  private static Form.Unknown comment(Variable variable, Unknown unknown) {
    Span place = unknown.place();
    String text = place.text().lines().map(String::strip).collect(Collectors.joining(" "));
    return new Form.Unknown(
        variable,
        "row %d: %s (not modelled: %s)".formatted(place.line(), text, unknown.construct()));
  }

  private Stage.Offer offer(Row row) {
    Map<String, Expr> offered = new LinkedHashMap<>();
    Set<String> retired = new HashSet<>();
    String pool = "";
    ChoiceList list = row.choices();
    Optional<Formula> cell = row.formula(Column.CHOICE_FILTER);
    if (list != null && cell.isPresent() && row.filler() == Filler.USER) {
      pool = list.name() + "\n" + row.text(Column.CHOICE_FILTER).replace(" ", "");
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
    Answer answer = fields.answer(row);
    return new Stage.Offer(answer == null ? Map.of() : answer.options(), offered, retired, pool);
  }

  private Stage translate(Row row) {
    Stage.Offer offer = offer(row);
    // Collect validates the rows that it shows, and no others.
    boolean validated = row.isShown() && !row.kind().isSection();
    Expr required = validated ? fields.condition(row, Column.REQUIRED, Guards.FALSE) : Guards.FALSE;
    boolean constrained = validated && row.filler() != Filler.NOBODY;
    Expr constraint =
        constrained ? fields.condition(row, Column.CONSTRAINT, Guards.TRUE) : Guards.TRUE;
    // Asking whether a host's field is filled makes an unknown, which only a rule should do.
    boolean matters =
        row.filler() == Filler.USER || !Guards.isFalse(required) || !Guards.isTrue(constraint);
    Expr filled = matters ? fields.value(row).filled() : Guards.FALSE;
    Row parent = row.parent();
    return new Stage(
        row.index(),
        survey.names().unique(row),
        row.place(),
        RowTraits.type(row),
        RowTraits.of(row, fields.scope(row, Column.CONSTRAINT)),
        parent == null ? -1 : parent.index(),
        fields.relevance(row),
        fields.shown(row),
        item(row),
        filled,
        constraint,
        required,
        offer);
  }

  private @Nullable Item item(Row row) {
    Expr shown = fields.shown(row);
    Item.ShownIf shownIf = Guards.isTrue(shown) ? null : new Item.ShownIf(shown, whyShown(row));
    Answer answer = fields.answer(row);
    Variable button = fields.button(row);
    if (answer != null) {
      Expr atStop =
          Slider.of(row).map(slider -> slider.atStop(answer.variable())).orElse(Guards.TRUE);
      if (!Guards.isTrue(atStop)) {
        declarations.define(new Rule.Ensure(atStop), answer.given(), row.cause(Column.PARAMETERS));
      }
      return answer.item(row, shownIf);
    }
    return button == null
        ? null
        : new Item(Item.Kind.ATTENTION, button, row.text(Column.LABEL), null, shownIf, List.of());
  }

  /** Its own relevance, or else the group or repeat that it is in. */
  private static Cause whyShown(Row row) {
    Row parent = row.parent();
    return row.cell(Column.RELEVANT).isPresent() || parent == null
        ? row.cause(Column.RELEVANT)
        : new Cause(row.place(), row + " is inside " + parent);
  }

  private void addRules(Row row, Stage stage) {
    int above = rules.size();
    addFilter(row, stage.offer());
    int offered = rules.size();
    if (!Guards.isTrue(stage.constraint())) {
      String message = row.text(Column.CONSTRAINT_MESSAGE);
      add(new Rule.Ensure(stage.constraint()), stage.filled(), message, row, Column.CONSTRAINT);
    }
    if (!Guards.isFalse(stage.required())) {
      addRequired(row, stage);
    }
    prefixes.add(new RulePrefixes(above, offered, rules.size()));
  }

  private void addFilter(Row row, Stage.Offer offer) {
    IdentityHashMap<Expr, List<Variable>> alike = new IdentityHashMap<>();
    List<Expr> order = new ArrayList<>();
    offer
        .offered()
        .forEach(
            (choice, offers) -> {
              if (alike.putIfAbsent(offers, new ArrayList<>()) == null && !Guards.isTrue(offers)) {
                order.add(offers);
              }
              Objects.requireNonNull(alike.get(offers)).add(offer.options().get(choice));
            });
    for (Expr offers : order) {
      Rule.Exclude exclude = new Rule.Exclude(Objects.requireNonNull(alike.get(offers)));
      add(exclude, Guards.not(offers), "", row, Column.CHOICE_FILTER);
    }
  }

  private void addRequired(Row row, Stage stage) {
    Variable answer = stage.answer();
    String message = row.text(Column.REQUIRED_MESSAGE);
    if (answer != null) {
      Rule.Require require = new Rule.Require(List.of(answer));
      add(require, stage.required(), message, row, Column.REQUIRED);
    } else if (row.filler() == Filler.NOBODY) {
      // A required note cannot be answered, so it blocks the form while it is relevant.
      Expr blocks = Guards.and(stage.shown(), stage.required());
      Cause source = row.cause(Column.RELEVANT);
      rules.add(
          Declarations.rule(
              new Rule.Ensure(Guards.not(blocks)),
              Guards.TRUE,
              message.isEmpty() ? row.text(Column.LABEL) : message,
              new Cause(source.place(), "the required note " + source.text())));
    } else {
      Expr guard = Guards.and(stage.shown(), stage.required());
      add(new Rule.Ensure(stage.filled()), guard, message, row, Column.REQUIRED);
    }
  }

  private void add(Rule.Effect effect, Expr guard, String message, Row row, Column column) {
    rules.add(Declarations.rule(effect, guard, message, row.cause(column)));
  }
}
