package org.ruleproof.language.lowering.packages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableShape;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.tables.CsvTable;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.TypeWording;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TableRow;
import org.ruleproof.language.rules.TextLiteral;

/** Gathers the rows of a table: from its braces, a CSV file or the database. */
final class TableLowering {
  private static final String DATABASE = "database:";

  private final TableDeclaration syntax;
  private final List<Type> keys;
  private final Type result;
  private final BlockContext context;

  TableLowering(TableDeclaration syntax, List<Type> keys, Type result, BlockContext context) {
    this.syntax = syntax;
    this.keys = keys;
    this.result = result;
    this.context = context;
  }

  /** Nothing for a table in a database that has not been given: it is then as an external is. */
  Optional<Table> table() {
    Span place = context.span(syntax.getName());
    String name = context.name(syntax.getName());
    return inherited(place)
        .or(() -> rows(name).map(rows -> new Table(name, keys, result, rows, place)));
  }

  /** So that an heir does not read a long table again. */
  private Optional<Table> inherited(Span place) {
    return Union.origin(syntax, context).stream()
        .flatMap(origin -> origin.tables().stream())
        .filter(
            table ->
                table.place().equals(place)
                    && table.keys().equals(keys)
                    && table.result().equals(result))
        .findFirst();
  }

  private Optional<List<KeyedRow>> rows(String name) {
    TextLiteral source = syntax.getFile();
    if (source == null) {
      return Optional.of(
          syntax.getRows().stream().map(this::row).flatMap(Optional::stream).toList());
    }
    if (result == Basic.NOTHING || keys.contains(Basic.NOTHING)) {
      return Optional.of(List.of());
    }
    TableShape shape = new TableShape(name, keys, result, context.span(source), context.budget());
    String written = context.text(source);
    try {
      if (written.startsWith(DATABASE)) {
        return context.tables().rows(written.substring(DATABASE.length()), shape);
      }
      Path file = context.dataFile(source);
      return Optional.of(file == null ? List.of() : CsvTable.rows(file, context.decoder(), shape));
    } catch (BadCsv bad) {
      String where =
          bad.line() == 0 ? "`" + written + "`" : "line " + bad.line() + " of `" + written + "`";
      return refuse(
          bad.line() == 0 ? Code.UNKNOWN_NAME : Code.TYPE_MISMATCH,
          shape,
          where + ": " + bad.reason());
    } catch (BadValue bad) {
      return refuse(Code.TYPE_MISMATCH, shape, "`" + written + "`: " + bad.getMessage());
    }
  }

  private Optional<List<KeyedRow>> refuse(Code code, TableShape shape, String problem) {
    context.report(Finding.of(code, shape.source(), shape.name(), "cannot read " + problem));
    return Optional.of(List.of());
  }

  private Optional<KeyedRow> row(TableRow row) {
    if (row.getKeys().size() != keys.size()) {
      String message =
          "`%s` takes %s, but this row has %s"
              .formatted(
                  context.name(syntax.getName()),
                  TypeWording.count(keys.size(), "key"),
                  row.getKeys().size());
      context.error(Code.TYPE_MISMATCH, row, message);
      return Optional.empty();
    }
    List<Range> ranges =
        IntStream.range(0, keys.size())
            .mapToObj(column -> key(row.getKeys().get(column), keys.get(column)))
            .flatMap(Optional::stream)
            .toList();
    Value value = context.scope().constant(row.getValue(), result);
    return value == null || ranges.size() < keys.size()
        ? Optional.empty()
        : Optional.of(new KeyedRow(ranges, value, context.span(row), 0));
  }

  private Optional<Range> key(Expression key, Type type) {
    Scope scope = context.scope();
    return key instanceof Interval range
        ? Optional.ofNullable(scope.range(range, type))
        : Optional.ofNullable(scope.constant(key, type)).map(KeyedRow::only);
  }
}
