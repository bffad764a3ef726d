package org.ruleproof.io.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.MissingInput;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.csv.CsvWriter;

/** Computes a package for a row. One that fails has empty results. */
public final class PackageRows implements RowJob {
  private final Calculation calculation;
  private final Budget budget;
  private final List<Input> inputs;
  private final List<String> header;

  /** For each input, its column or -1. */
  private final int[] columns;

  /** For each input, what stands in for an empty cell. */
  private final Value[] fixed;

  /** A setting stands in for a column that is missing, or a cell that is empty. */
  public PackageRows(
      CsvReader reader, Calculation calculation, Map<Input, Value> settings, Budget budget) {
    this.calculation = calculation;
    this.budget = budget;
    inputs = calculation.inputs();
    columns = inputs.stream().mapToInt(input -> reader.column(input.name())).toArray();
    fixed =
        inputs.stream()
            .map(input -> settings.getOrDefault(input, Value.ABSENT))
            .toArray(Value[]::new);
    header = new ArrayList<>(reader.header());
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] >= 0) {
        header.set(columns[i], inputs.get(i).name());
        reader.declare(columns[i], inputs.get(i).type());
      }
    }
    calculation.wanted().forEach(wanted -> header.add(wanted.name()));
  }

  @Override
  public List<String> header() {
    return header;
  }

  /**
   * The row's own cells, and then its results.
   *
   * @throws MissingInput if it needs an input for which the file has no column
   */
  @Override
  public List<String> run(CsvRow row, List<RowNote> notes) {
    String reason;
    List<String> cells = new ArrayList<>(header.size());
    cells.addAll(row.cells());
    try {
      for (Value result : calculation.apply(read(row, cells))) {
        cells.add(CsvWriter.cell(result));
      }
      return cells;
    } catch (MissingInput missing) {
      if (columns[inputs.indexOf(missing.input())] < 0) {
        throw missing;
      }
      reason = "`" + missing.input().name() + "` is needed, and its cell is empty";
    } catch (BadCsv bad) {
      if (!bad.isOfOneRow()) {
        throw bad;
      }
      reason = bad.reason();
    } catch (RunFailure failure) {
      reason = failure.reason();
    } catch (BadValue | LimitExceeded refused) {
      reason = String.valueOf(refused.getMessage());
    }
    notes.add(new RowNote(row.line(), RowNote.Kind.FAILURE, "", reason));
    return withoutResults(row.cells());
  }

  @Override
  public List<String> unreadable(RowNote why) {
    return withoutResults(List.of());
  }

  /** The cells that a row had, with none for its results. */
  private List<String> withoutResults(List<String> cells) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(header.size() - cells.size(), ""));
    return padded;
  }

  private Value[] read(CsvRow row, List<String> cells) {
    Value[] given = fixed.clone();
    for (int i = 0; i < columns.length; i++) {
      Value value = columns[i] < 0 ? Value.ABSENT : value(row, columns[i], inputs.get(i).type());
      if (value != Value.ABSENT) {
        given[i] = value;
        cells.set(columns[i], CsvWriter.respelled(row.text(columns[i]), value));
      }
    }
    return given;
  }

  private Value value(CsvRow row, int column, Type type) {
    if (type.isNumber()) {
      budget.require(Limit.DIGITS, row.text(column).length());
    }
    return row.value(column, type);
  }
}
