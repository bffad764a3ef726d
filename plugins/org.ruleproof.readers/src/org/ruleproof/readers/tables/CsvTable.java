package org.ruleproof.readers.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Row;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;
import org.ruleproof.readers.csv.BadCsv;
import org.ruleproof.readers.csv.CsvReader;
import org.ruleproof.readers.csv.CsvRow;

/** Reads a table from a CSV file: a header, and then rows of keys and a value. */
public final class CsvTable {
  private final CsvReader reader;
  private final TableShape shape;

  private CsvTable(CsvReader reader, TableShape shape) {
    this.reader = reader;
    this.shape = shape;
  }

  /**
   * The rows, each numbered by its line.
   *
   * @throws BadCsv if they cannot be read, or do not have the shape
   */
  public static List<Row> rows(Path file, TableShape shape) {
    shape.budget().require(Limit.FILE_SIZE, file.toFile().length());
    try (CsvReader reader = CsvReader.open(file, List.of())) {
      return new CsvTable(reader, shape).rows();
    }
  }

  private List<Row> rows() {
    CsvRow first = reader.next();
    int valueColumn = valueColumn(first);
    List<Row> rows = new ArrayList<>();
    for (CsvRow row = first; row != null; row = reader.next()) {
      shape.budget().check();
      rows.add(row(row, valueColumn));
      shape.budget().require(Limit.ELEMENTS, rows.size());
    }
    return rows;
  }

  private int valueColumn(@Nullable CsvRow first) {
    try {
      int namesake = reader.column(shape.name());
      int width = namesake < 0 && first != null ? withoutRemarks(first) : reader.header().size();
      int column = shape.valueColumn(width, namesake);
      if (isValue(reader.header().get(column))) {
        throw new BadValue(
            "this looks like a row of the table, but the first row must name the columns");
      }
      return column;
    } catch (BadValue bad) {
      throw reader.headerFault(bad.getMessage());
    }
  }

  /** The width of a row, less the last columns if they cannot be mistaken for the value. */
  private int withoutRemarks(CsvRow row) {
    int width = row.cells().size();
    int needed = shape.keys().size() + 1;
    return width > needed
            && IntStream.range(needed, width).noneMatch(column -> couldBeValue(row, column))
        ? needed
        : width;
  }

  private boolean couldBeValue(CsvRow row, int column) {
    try {
      return row.value(column, shape.result()) != Value.ABSENT;
    } catch (BadCsv isRemark) {
      return false;
    }
  }

  /** Taking a row for the header would lose it in silence. */
  private boolean isValue(String cell) {
    if (shape.result() == Basic.TEXT || shape.result() instanceof Type.Opaque) {
      return false;
    }
    try {
      Literals.parse(cell.replace(',', '.'), shape.result());
      return true;
    } catch (BadValue isName) {
      return false;
    }
  }

  private Row row(CsvRow row, int valueColumn) {
    List<Range> keys =
        IntStream.range(0, shape.keys().size())
            .mapToObj(
                column ->
                    shape.key(
                        column,
                        row.text(column),
                        part -> value(row, column, part, shape.keys().get(column))))
            .toList();
    Value value = value(row, valueColumn, row.text(valueColumn), shape.result());
    return new Row(keys, value, shape.source(), row.line());
  }

  private Value value(CsvRow row, int column, String text, Type type) {
    if (!text.isEmpty()) {
      return row.value(column, text, type);
    }
    if (type != Basic.TEXT) {
      throw row.fault("the cell in column `" + reader.header().get(column) + "` is empty");
    }
    return new Value.Text("");
  }
}
