package org.ruleproof.io.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Submission;
import org.ruleproof.core.forms.run.SubmissionCheck;
import org.ruleproof.core.forms.run.SubmissionCheck.Judgement;
import org.ruleproof.core.forms.run.SubmissionCheck.Remark;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Num;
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

  /**
   * Matches the columns to the items.
   *
   * @throws org.ruleproof.io.csv.BadCsv if none names an item, or two name the same
   */
  public FormRows(
      CsvReader reader,
      FormBlock block,
      SubmissionCheck check,
      List<Variable> wanted,
      Budget budget) {
    this.form = block.form();
    this.check = check;
    this.wanted = List.copyOf(wanted);
    Map<Integer, Variable> matched = FormColumns.match(reader, form, groups(block, budget));
    if (matched.values().stream().allMatch(variable -> form.item(variable) == null)) {
      throw reader.headerFault(
          "no column is named for an item of `%s`, such as %s"
              .formatted(
                  form.name(),
                  form.declared().stream()
                      .limit(3)
                      .map(Item::name)
                      .collect(joining("`, `", "`", "`"))));
    }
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
  }

  /** All that has a name and takes no answer, and what ODK calls the whole. */
  private static Set<String> groups(FormBlock block, Budget budget) {
    try (Configurator configurator = block.configurator(budget)) {
      Set<String> groups = new HashSet<>(List.of("data", block.name()));
      configurator.names().forEach(name -> groups.add(name.substring(name.lastIndexOf('/') + 1)));
      block.form().items().stream()
          .filter(item -> item.kind() != Item.Kind.ATTENTION)
          .forEach(item -> groups.remove(item.name()));
      return groups;
    }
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
        ? CsvWriter.cell(state.value(variable))
        : item.options().stream()
            .filter(option -> state.isSelected(option.variable()))
            .map(form::shortName)
            .collect(joining(" "));
  }
}
