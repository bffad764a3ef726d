package org.ruleproof.formats.xlsform.lowering;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Kind;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.translation.Numeric;
import org.ruleproof.formats.xlsform.translation.Scope;
import org.ruleproof.formats.xlsform.translation.Storage;
import org.ruleproof.formats.xlsform.translation.Symbolic;
import org.ruleproof.formats.xlsform.translation.Translator;
import org.ruleproof.formats.xlsform.translation.Unknown;
import org.ruleproof.formats.xlsform.xpath.XPath;

/** Works out when each row is shown and what it holds, in the order of their dependencies. */
final class Fields {
  private final Survey survey;
  private final Declarations declarations;
  private final Dependencies dependencies;
  private final Map<Row, Answer> answers = new HashMap<>();
  private final Map<Row, Variable> buttons = new HashMap<>();
  private final Map<Row, Expr> relevance = new HashMap<>();
  private final Map<Row, Expr> shown = new HashMap<>();
  private final Map<Row, Expr> entered = new HashMap<>();
  private final Map<Row, Symbolic> values = new HashMap<>();

  Fields(Survey survey, Declarations declarations, Dependencies dependencies, Budget budget) {
    this.survey = survey;
    this.declarations = declarations;
    this.dependencies = dependencies;
    survey.rows().forEach(this::declare);
    for (Dependencies.Step step : dependencies.order()) {
      budget.check();
      if (step.isValue()) {
        values.put(step.row(), workOutValue(step.row()));
      } else {
        workOutShown(step.row());
      }
    }
  }

  @Nullable Answer answer(Row row) {
    return answers.get(row);
  }

  /** What stands for a note, or for there being an instance of a repeat that the user adds to. */
  @Nullable Variable button(Row row) {
    return buttons.get(row);
  }

  /** What the row's own {@code relevant} cell says. */
  Expr relevance(Row row) {
    return Objects.requireNonNull(relevance.get(row));
  }

  /** When the row and all its groups are relevant. */
  Expr shown(Row row) {
    return Objects.requireNonNull(shown.get(row));
  }

  Symbolic value(Row row) {
    return Objects.requireNonNull(values.get(row));
  }

  /** What a cell says as a condition, or {@code blank} if there is none. */
  Expr condition(Row row, Column column, Expr blank) {
    return row.formula(column)
        .map(cell -> translate(cell, scope(row, column)).truth())
        .orElse(blank);
  }

  Scope scope(Row row, Column column) {
    return new Scope(survey.names(), row, column, null);
  }

  Symbolic translate(Formula cell, Scope scope) {
    XPath syntax = cell.syntax();
    if (syntax == null || dependencies.isCircular(cell)) {
      String key = scope.key() + cell.place().text();
      return new Symbolic.Opaque(unknown(key, "cells with errors", cell.place()), false);
    }
    return translate(syntax, scope);
  }

  Symbolic translate(XPath syntax, Scope scope) {
    return new Translator(scope, read -> seenFrom(scope, read), declarations).translate(syntax);
  }

  private Symbolic seenFrom(Scope reader, Row read) {
    if (!dependencies.isOpaque(reader.row(), reader.column(), read)) {
      return value(read);
    }
    String construct =
        read == reader.row()
            ? "calculations that read themselves"
            : read.kind().isSection() ? "references to groups" : LoweredSurvey.HOST_FIELDS;
    return new Symbolic.Opaque(unknown("kept " + name(read), construct, read.place()), false);
  }

  private void declare(Row row) {
    if (row.filler() == Filler.USER) {
      answers.put(row, Answer.declare(row, name(row), declarations));
    } else if (row.filler() == Filler.NOBODY
        && row.kind() != Kind.GROUP
        && row.formula(Column.REPEAT_COUNT).isEmpty()) {
      buttons.put(row, declarations.declare(name(row), Type.Basic.BOOLEAN, row.place()));
    }
  }

  private void workOutShown(Row row) {
    relevance.put(row, condition(row, Column.RELEVANT, Guards.TRUE));
    shown.put(row, Guards.and(parentEntered(row), relevance(row)));
    if (row.kind().isSection()) {
      Expr inside = enter(row);
      entered.put(row, inside);
      if (row.kind() == Kind.REPEAT && !buttons.containsKey(row)) {
        shown.put(row, inside);
      }
    }
  }

  private Expr parentEntered(Row row) {
    Row parent = row.parent();
    Expr inside = parent == null ? Guards.TRUE : Objects.requireNonNull(entered.get(parent));
    Row unclosed = survey.unclosed();
    if (unclosed == null || row.index() <= unclosed.index() || Guards.isTrue(inside)) {
      return inside;
    }
    // The missing end may belong anywhere above this row.
    return Guards.or(
        inside, unknown("outside " + name(row), "unclosed groups", row.place()).truth());
  }

  /** When the rows in a group, or in one arbitrary instance of a repeat, are there to be shown. */
  private Expr enter(Row section) {
    Variable instance = buttons.get(section);
    if (instance != null) {
      return Conditions.selected(instance, section.place());
    }
    Optional<Formula> count =
        section.formula(Column.REPEAT_COUNT).filter(cell -> section.kind() == Kind.REPEAT);
    Expr repeats =
        count
            .map(cell -> translate(cell, scope(section, Column.REPEAT_COUNT)))
            .map(times -> Translator.atLeastOne(times, ownUnknown(section, "repeat counts")))
            .orElse(Guards.TRUE);
    if (Guards.isTrue(relevance(section)) && Guards.isTrue(repeats)) {
      return shown(section);
    }
    Cause source = section.cause(count.isPresent() ? Column.REPEAT_COUNT : Column.RELEVANT);
    Expr condition = Guards.and(shown(section), repeats);
    Variable open =
        declarations.let(name(section), section.place(), condition, Guards.TRUE, source);
    return Exprs.holds(new Expr.Read(open, section.place()));
  }

  private Symbolic workOutValue(Row row) {
    Answer answer = answers.get(row);
    if (answer != null || row.filler() == Filler.NOBODY) {
      return answer == null ? Symbolic.Literal.EMPTY : answer.value();
    }
    boolean calculated = row.filler() == Filler.CALCULATION;
    Symbolic value =
        calculated
            ? translate(
                row.formula(Column.CALCULATION).orElseThrow(), scope(row, Column.CALCULATION))
            : fromHost(row);
    // Such as a text for a label, which would only clutter the form.
    if (!dependencies.isNeeded(row) && value.leaves().anyMatch(Symbolic.Opaque.class::isInstance)) {
      return Symbolic.Literal.EMPTY;
    }
    Cause source = row.cause(calculated ? Column.CALCULATION : Column.TYPE);
    return Storage.store(
        value,
        row.kind(),
        shown(row),
        (suffix, stored, guard) ->
            declarations.let(name(row) + suffix, row.place(), stored, guard, source),
        ownUnknown(row, "stored values"));
  }

  private Symbolic fromHost(Row row) {
    if (!dependencies.isNeeded(row)) {
      return Symbolic.Literal.EMPTY;
    }
    Unknown unknown = ownUnknown(row, LoweredSurvey.HOST_FIELDS);
    Numeric.Nature nature = Answer.nature(row.kind());
    boolean timestamp = !row.isShown() && row.cell(Column.DATA_TYPE).isEmpty();
    return switch (row.kind()) {
      case DATE, DATE_TIME ->
          timestamp && row.cell(Column.TRIGGER).isEmpty()
              ? unknown.date(nature)
              : unknown.field(Type.Basic.DATE, nature);
      case INTEGER, DECIMAL -> unknown.field(Answer.type(row), nature);
      default -> new Symbolic.Opaque(unknown, row.cell(Column.TRIGGER).isEmpty());
    };
  }

  private Unknown ownUnknown(Row row, String construct) {
    return unknown(construct + " " + name(row), construct, row.place());
  }

  private Unknown unknown(String key, String construct, Span place) {
    return new Unknown(key, construct, place, declarations);
  }

  private String name(Row row) {
    return survey.names().unique(row);
  }
}
