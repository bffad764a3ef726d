package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.TracedOperator;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A function given by rows. As an operator it gives the entry of the row that fits, or the list of
 * those of all that do. An entry is the row's value; or if the table computes any value, the row's
 * position, which {@link RowDispatch} goes on from.
 *
 * <p>Like a function it gets its contents afterwards, once, since keys and values may mention
 * equations that call it.
 */
public final class Table implements TracedOperator {
  private final String name;
  private final HitPolicy policy;
  private final List<Binding> columns;
  private final List<Type> keys;
  private final Type result;
  private final Span place;
  private final @Nullable RowDispatch dispatch;
  private TableRows rows;
  private List<Refinement> ranges = List.of();
  private List<Expr> namedKeys = List.of();

  /**
   * A table whose name stands at {@code place}.
   *
   * @param result the type of one row's value
   * @param computes whether some value is no constant; every row then needs a formula
   */
  public Table(
      String name,
      HitPolicy policy,
      List<Binding> columns,
      Type result,
      boolean computes,
      Span place) {
    this.name = name;
    this.policy = policy;
    this.columns = List.copyOf(columns);
    this.keys = columns.stream().map(Binding::type).toList();
    this.result = result;
    this.place = place;
    rows = new TableRows(policy, keys, List.of());
    dispatch = computes ? new RowDispatch(this) : null;
  }

  /**
   * Gives it its contents.
   *
   * @param ranges those that each column is declared with
   * @param namedKeys the keys, and ends of ranges, that were worked out from definitions
   */
  public void define(TableRows rows, List<Refinement> ranges, List<Expr> namedKeys) {
    this.rows = rows;
    this.ranges = List.copyOf(ranges);
    this.namedKeys = List.copyOf(namedKeys);
    if (dispatch != null) {
      dispatch.define();
    }
  }

  public HitPolicy policy() {
    return policy;
  }

  /** What the formulas call the keys. */
  public List<Binding> columns() {
    return columns;
  }

  public List<Type> keys() {
    return keys;
  }

  public List<Refinement> ranges() {
    return ranges;
  }

  /** The type of a look-up. */
  public Type result() {
    return policy == HitPolicy.ALL ? new Type.ListOf(result) : result;
  }

  public TableRows rows() {
    return rows;
  }

  public Span place() {
    return place;
  }

  public boolean computes() {
    return dispatch != null;
  }

  /** The expressions through which its rows depend on other definitions. */
  public List<Expr> mentions() {
    Stream<Expr> formulas =
        dispatch == null
            ? Stream.empty()
            : rows.list().stream().map(row -> requireNonNull(row.formula()));
    return Stream.concat(namedKeys.stream(), formulas).toList();
  }

  /** The expression that looks some keys up. */
  public Expr lookUp(List<Expr> arguments, Span call) {
    return dispatch == null
        ? new Expr.Apply(this, arguments, result(), call)
        : dispatch.lookUp(arguments, call);
  }

  /** Whether the call is one that {@link #lookUp} made, for a table that computes its values. */
  public static boolean isLookup(Expr.Call call) {
    return !call.parts().isEmpty()
        && call.parts().get(0) instanceof Expr.Apply taken
        && taken.operator() instanceof Table table
        && table.computes();
  }

  /** The value of a row, in terms of the {@link #columns}. */
  public Expr value(int position) {
    KeyedRow row = rows.get(position);
    return row.formula() != null
        ? row.formula()
        : new Expr.Constant(row.constant(), result, row.place());
  }

  Value entry(int row) {
    return dispatch == null ? rows.get(row).constant() : Num.of(row);
  }

  Type entryType() {
    return dispatch == null ? result : Type.Basic.INTEGER;
  }

  /** The type of what the operator gives. */
  Type appliedType() {
    return policy == HitPolicy.ALL ? new Type.ListOf(entryType()) : entryType();
  }

  /** The rows that match nothing. */
  public List<Finding> findings() {
    return IntStream.range(0, rows.size())
        .filter(rows::isEmpty)
        .mapToObj(rows::get)
        .map(
            row ->
                Finding.of(
                    Code.NEVER_APPLIES,
                    row.place(),
                    name,
                    "%s of `%s` matches no key: %s is empty"
                        .formatted(row.mention(), name, row.keys())))
        .toList();
  }

  /** Tells of one application, and what it gave. */
  public String explain(List<Value> operands, Value applied) {
    String call = operands.stream().map(Value::toString).collect(joining(", ", name + "(", ")"));
    if (dispatch == null) {
      return call + " = " + applied;
    }
    List<Value> taken = applied instanceof ListValue all ? all.elements() : List.of(applied);
    return taken.isEmpty()
        ? call + " takes no row"
        : taken.stream()
            .map(row -> "`" + rows.get((int) ((Num) row).longValue()) + "`")
            .collect(joining(" and ", call + " takes ", ""));
  }

  @Override
  public String symbol() {
    return name;
  }

  @Override
  public String expects() {
    return keys.stream()
        .map(Type::toString)
        .collect(joining(", ", keys.size() == 1 ? "a key of type " : "keys of types ", ""));
  }

  @Override
  public @Nullable Type resultType(List<Type> operands) {
    boolean fits =
        operands.size() == keys.size()
            && IntStream.range(0, keys.size()).allMatch(i -> keys.get(i).accepts(operands.get(i)));
    return fits ? appliedType() : null;
  }

  @Override
  public Value apply(Value[] operands) {
    if (policy == HitPolicy.ALL) {
      int[] fitting = rows.fitting(Arrays.asList(operands));
      return ListValue.of(Arrays.stream(fitting).mapToObj(this::entry).toList());
    }
    int row = rows.first(operands);
    if (row < 0) {
      String key =
          Arrays.stream(operands, 0, keys.size()).map(Value::toString).collect(joining(", "));
      throw new Fault(Fault.Reason.MISSING_KEY, "the table `" + name + "` has no row for " + key);
    }
    return entry(row);
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    TableTerms lookup = new TableTerms(this, operands);
    if (policy == HitPolicy.ALL) {
      return lookup.allEntries();
    }
    context.failsWhen(Fault.Reason.MISSING_KEY, lookup.isMissing());
    return lookup.firstEntry();
  }

  @Override
  public String toString() {
    return name;
  }
}
