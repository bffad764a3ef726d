package org.ruleproof.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.Type;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.io.tables.CsvTable;

/** Reads a CSV file: each of its cells as each type, and the whole as a table. */
public final class CsvFuzzer {
  private static final List<String> COLUMNS = List.of("name", "net-pay");

  private static final TableShape TABLE =
      new TableShape(
          "net-pay",
          List.of(""),
          List.of(new Type.Opaque("Name")),
          Type.Basic.DECIMAL,
          (name, type) -> null,
          Span.NONE,
          Fuzzing.BUDGET);

  private CsvFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".csv"), input);
    try (CsvReader reader = CsvReader.open(file, COLUMNS, TextDecoder.STANDARD)) {
      COLUMNS.forEach(reader::column);
      for (CsvRow row = reader.next(); row != null; row = reader.next()) {
        for (int column = 0; column < row.cells().size(); column++) {
          readAsEachType(row, column);
        }
      }
      CsvTable.rows(file, TextDecoder.STANDARD, TABLE);
    } catch (BadCsv | LimitExceeded refusal) {
      // A refusal in the reader's own words is a right answer.
    } finally {
      Files.delete(file);
    }
  }

  private static void readAsEachType(CsvRow row, int column) {
    for (Type type : LiteralFuzzer.TYPES) {
      try {
        row.value(column, type);
      } catch (BadCsv refusal) {
        // Hardly a cell is of every type.
      }
    }
  }
}
