package org.ruleproof.io.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.Submission;
import org.ruleproof.core.forms.SubmissionCheck;
import org.ruleproof.core.forms.SubmissionCheck.Judgement;
import org.ruleproof.core.forms.SubmissionCheck.Remark;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.csv.CsvWriter;

/** Checks a row as a filled form. The output gains the wanted values, and the verdict. */
public final class FormRows implements RowJob {
  private final Form form;
  private final SubmissionCheck check;
  private final List<Variable> wanted;
  private final List<AnswerCells> columns = new ArrayList<>();
  private final List<String> passedOver;
  private final List<String> header;

  /** The check and the wanted variables must be of the form that the columns were matched to. */
  public FormRows(
      CsvReader reader,
      FormColumns named,
      SubmissionCheck check,
      List<Variable> wanted,
      Budget budget) {
    this.form = named.block().form();
    this.check = check;
    this.wanted = List.copyOf(wanted);
    Map<Integer, Variable> matched = named.variables();
    matched.forEach(
        (column, variable) -> {
          reader.declare(column, variable.type());
          columns.add(new AnswerCells(column, variable, form, budget));
        });
    header = new ArrayList<>(reader.header());
    passedOver =
        IntStream.range(0, header.size())
            .filter(column -> !matched.containsKey(column) && !header.get(column).isEmpty())
            .mapToObj(header::get)
            .toList();
    wanted.forEach(variable -> header.add(variable.name()));
    header.addAll(List.of("valid", "violations"));
    if (warns(form)) {
      header.add("warnings");
    }
  }

  /** Whether a row can have a warning. */
  public static boolean warns(Form form) {
    return form.rules().stream().anyMatch(rule -> rule.effect() instanceof Rule.Warn);
  }

  /** The columns that name nothing in the form. */
  public List<String> passedOver() {
    return passedOver;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public List<String> run(CsvRow row, List<RowNote> notes) {
    List<String> cells = new ArrayList<>(row.cells());
    Judgement judgement;
    try {
      judgement = check.judge(read(row, cells));
    } catch (BadValue | LimitExceeded refused) {
      String reason = String.valueOf(refused.getMessage());
      notes.add(new RowNote(row.line(), RowNote.Kind.FAILURE, "", reason));
      return refused(cells, reason);
    }
    wanted.forEach(variable -> cells.add(cell(variable, judgement.state())));
    cells.add(Boolean.toString(judgement.violations().isEmpty()));
    cells.add(note(judgement.violations(), RowNote.Kind.FAILURE, row, notes));
    if (cells.size() < header.size()) {
      cells.add(note(judgement.warnings(), RowNote.Kind.WARNING, row, notes));
    }
    return cells;
  }

  @Override
  public List<String> unreadable(RowNote why) {
    return refused(new ArrayList<>(), why.message());
  }

  private List<String> refused(List<String> cells, String reason) {
    cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
    int verdict = header.lastIndexOf("valid");
    cells.set(verdict, "false");
    cells.set(verdict + 1, reason);
    return cells;
  }

  /** Numbers and dates among the cells are respelled for the output, whose separator may differ. */
  private Submission read(CsvRow row, List<String> cells) {
    Submission submission = new Submission(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (AnswerCells column : columns) {
      String cell = row.text(column.column);
      if (cell.isEmpty()) {
        continue;
      }
      try {
        column.read(row, submission.recorded());
        Value value = submission.recorded().get(column.variable);
        if (value instanceof Num || (value instanceof Value.Day && !column.hasTime(cell))) {
          cells.set(column.column, CsvWriter.respelled(cell, value));
        }
      } catch (BadValue | LimitExceeded bad) {
        // Other software may write what it computes in ways of its own.
        if (form.item(column.variable) != null) {
          submission.illegible().put(column.variable, String.valueOf(bad.getMessage()));
        }
      }
    }
    return submission;
  }

  /** Adds a note for each, and words them all for one cell. */
  private static String note(
      List<Remark> remarks, RowNote.Kind kind, CsvRow row, List<RowNote> notes) {
    StringJoiner cell = new StringJoiner("; ");
    for (Remark remark : remarks) {
      RowNote note = new RowNote(row.line(), kind, remark.subject(), remark.message());
      notes.add(note);
      cell.add(note.worded());
    }
    return cell.toString();
  }

  private String cell(Variable variable, State state) {
    Item item = form.item(variable);
    return item == null || item.options().isEmpty()
        ? CsvWriter.cell(Presence.shown(state.value(variable)))
        : item.options().stream()
            .filter(option -> state.isSelected(option.variable()))
            .map(form::shortName)
            .collect(joining(" "));
  }
}
