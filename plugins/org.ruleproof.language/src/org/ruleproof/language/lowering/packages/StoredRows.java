package org.ruleproof.language.lowering.packages;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.tables.CsvTable;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.TextLiteral;

/** Reads the rows of a table from a CSV file or the database. */
public final class StoredRows {
  /** What starts the name of a table in the database, in place of a path. */
  public static final String DATABASE = "database:";

  private StoredRows() {}

  /**
   * Whether they are in a database that has not been given. The table is then as an external is.
   */
  static boolean areOutOfReach(@Nullable TextLiteral source, BlockContext context) {
    return context.text(source).startsWith(DATABASE) && context.tables() == TableStore.NONE;
  }

  /** None after a report. */
  static List<KeyedRow> read(
      TextLiteral source, Table table, Type result, KeyLowering keys, BlockContext context) {
    if (result == Basic.NOTHING || table.keys().contains(Basic.NOTHING)) {
      return List.of();
    }
    Span place = context.span(source);
    TableShape shape =
        new TableShape(
            table.symbol(),
            table.columns().stream().map(Binding::name).toList(),
            table.keys(),
            result,
            (name, type) -> keys.ofName(name, type, place),
            place,
            context.budget());
    String written = context.text(source);
    try {
      if (written.startsWith(DATABASE)) {
        return context.tables().rows(written.substring(DATABASE.length()), shape);
      }
      Path file = context.dataFile(source);
      return file == null ? List.of() : CsvTable.rows(file, context.decoder(), shape);
    } catch (BadCsv bad) {
      String where = (bad.line() == 0 ? "" : "line " + bad.line() + " of ") + "`" + written + "`";
      Code code = bad.line() == 0 ? Code.UNKNOWN_NAME : Code.TYPE_MISMATCH;
      context.report(refusal(code, shape, where + ": " + bad.reason()));
    } catch (BadValue bad) {
      context.report(refusal(Code.TYPE_MISMATCH, shape, "`" + written + "`: " + bad.getMessage()));
    }
    return List.of();
  }

  private static Finding refusal(Code code, TableShape shape, String problem) {
    return Finding.of(code, shape.source(), shape.name(), "cannot read " + problem);
  }
}
