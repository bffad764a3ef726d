package org.ruleproof.language.lowering.packages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.equations.tables.TableRows;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Constants;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TableColumn;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TableRow;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * Lowers a table in two steps. At its first call the values that mention no definition are worked
 * out, which tells whether it computes any. The rest waits until the equations have their types.
 */
final class TableLowering {
  private record Cell(Expr formula, Value constant) {}

  private final TableDeclaration syntax;
  private final String name;
  private final List<Binding> columns = new ArrayList<>();
  private final Type result;
  private final BlockContext context;
  private final Constants constants;
  private final Set<String> defined;
  private final Map<TableRow, Cell> plainCells = new HashMap<>();
  private @Nullable Table table;

  /** {@code defined} are the names of the package's variables and callees. */
  TableLowering(TableDeclaration syntax, Set<String> defined, BlockContext context) {
    this.syntax = syntax;
    this.defined = defined;
    this.context = context;
    name = context.name(syntax.getName());
    constants = context.scope().constants();
    result = context.types().lower(syntax.getResult());
    for (TableColumn column : syntax.getColumns()) {
      String written = column.getName() == null ? "" : context.name(column.getName());
      columns.add(new Binding(written, context.types().lower(column.getType())));
    }
  }

  static HitPolicy policy(TableDeclaration syntax) {
    return syntax.getPolicy() == null
        ? HitPolicy.UNIQUE
        : syntax.getPolicy().equals("all") ? HitPolicy.ALL : HitPolicy.FIRST;
  }

  Expr lookUp(List<Expr> keys, Span place) {
    Expr value = table().lookUp(keys, place);
    if (syntax.getFile() == null) {
      return value;
    }
    // Stored rows have no place of their own at which to be held to the range.
    return new RangeCheck(name, resultRange(syntax, context), Fault.Reason.DECLARED_RANGE)
        .around(value);
  }

  /** The ranges of what a look-up gives. */
  static Refinement resultRange(TableDeclaration syntax, BlockContext context) {
    Refinement each = context.refinements().of(syntax.getResult());
    return policy(syntax) == HitPolicy.ALL ? new Refinement(null, null, each, Map.of()) : each;
  }

  /** With its rows. */
  Table finish() {
    constants.complete(table());
    return table();
  }

  private Table table() {
    if (table == null) {
      // The end of the range may itself look the table up.
      context.refinements().of(syntax.getResult());
    }
    if (table == null) {
      Scope scope = withColumns();
      Table made =
          new Table(
              name,
              policy(syntax),
              columns,
              result,
              computes(scope),
              context.span(syntax.getName()));
      constants.defer(made, () -> define(made, scope));
      table = made;
    }
    return table;
  }

  private boolean computes(Scope scope) {
    Set<String> own = new HashSet<>(columns.stream().map(Binding::name).toList());
    boolean computes = false;
    for (TableRow row : syntax.getRows()) {
      if (mentionsAny(row.getValue(), own)) {
        computes = true;
      } else {
        Expr formula = formula(row, scope);
        Value constant = constants.folded(formula);
        plainCells.put(row, new Cell(formula, constant));
        computes |= constant == Value.ABSENT;
      }
    }
    return computes;
  }

  /** By spelling alone, so a value may be taken for computed that is not. */
  private boolean mentionsAny(EObject value, Set<String> own) {
    List<EObject> parts = new ArrayList<>(List.of(value));
    value.eAllContents().forEachRemaining(parts::add);
    return parts.stream()
        .filter(part -> part instanceof Name && !isField(part))
        .map(Name.class::cast)
        .anyMatch(
            part ->
                own.contains(context.name(part))
                    || defined.contains(context.name(part))
                    || callsPackage(part));
  }

  private boolean callsPackage(Name part) {
    return part.eContainer() instanceof Invocation call
        && call.getFunction() == part
        && call.getArguments().stream().allMatch(Comparison.class::isInstance);
  }

  private static boolean isField(EObject name) {
    return Set.of("name", "field").contains(name.eContainingFeature().getName());
  }

  private Expr formula(TableRow row, Scope scope) {
    return context
        .refinements()
        .checked(scope.check(row.getValue(), result), name, syntax.getResult());
  }

  /** Where the values are lowered. */
  private Scope withColumns() {
    Scope scope = constants.scope().child();
    for (int i = 0; i < columns.size(); i++) {
      TableColumn column = syntax.getColumns().get(i);
      if (column.getName() != null) {
        scope.define(context.declare(SymbolKind.COLUMN, column.getName(), column), columns.get(i));
      }
    }
    return scope;
  }

  private void define(Table made, Scope scope) {
    List<Refinement> ranges =
        syntax.getColumns().stream().map(each -> context.refinements().of(each.getType())).toList();
    KeyLowering keys = new KeyLowering(made, context);
    TableRows rows =
        inherited(made)
            .orElseGet(() -> new TableRows(made.policy(), made.keys(), rows(made, keys, scope)));
    made.define(rows, ranges, keys.named());
  }

  /** So that an heir does not read a long table again, unless an override may change it. */
  private Optional<TableRows> inherited(Table made) {
    return Union.origin(syntax, context).stream()
        .flatMap(origin -> origin.tables().stream())
        .filter(
            original ->
                original.place().equals(made.place())
                    && original.keys().equals(made.keys())
                    && original.result().equals(made.result())
                    && original.mentions().isEmpty()
                    && !made.computes())
        .findFirst()
        .map(Table::rows);
  }

  private List<KeyedRow> rows(Table made, KeyLowering keys, Scope scope) {
    if (syntax.getFile() != null) {
      return StoredRows.read(syntax.getFile(), made, result, keys, context);
    }
    List<KeyedRow> rows = new ArrayList<>();
    for (TableRow row : syntax.getRows()) {
      context.budget().check();
      KeyBox box = row.isOtherwise() ? otherwise(row) : keys.of(row);
      Cell cell = plainCells.remove(row);
      Expr formula = cell == null ? formula(row, scope) : cell.formula;
      if (box != null) {
        rows.add(
            new KeyedRow(
                box,
                row.isOtherwise(),
                cell == null ? Value.ABSENT : cell.constant,
                made.computes() ? formula : null,
                context.span(row),
                0));
      }
    }
    return rows;
  }

  private @Nullable KeyBox otherwise(TableRow row) {
    if (row == syntax.getRows().get(syntax.getRows().size() - 1)) {
      return KeyBox.any(columns.size());
    }
    context.error(Code.SYNTAX, row, "`otherwise` must be the last row of `" + name + "`");
    return null;
  }
}
