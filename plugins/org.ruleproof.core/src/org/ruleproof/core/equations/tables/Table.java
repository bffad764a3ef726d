package org.ruleproof.core.equations.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Fault;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** A function given by rows. Where rows overlap, which is an error, the first counts. */
public final class Table implements Operator {
  /** The rows that match some keys, and what the first of them gives. */
  private record Match(Term any, Term value) {}

  private final String name;
  private final List<Type> keys;
  private final Type result;
  private final List<Row> rows;
  private final Span place;
  private final RowIndex index;

  /** A table whose name stands at {@code place}. */
  public Table(String name, List<Type> keys, Type result, List<Row> rows, Span place) {
    this.name = name;
    this.keys = List.copyOf(keys);
    this.result = result;
    this.rows = List.copyOf(rows);
    this.place = place;
    index = new RowIndex(this.rows, keys.size());
  }

  public List<Type> keys() {
    return keys;
  }

  public Type result() {
    return result;
  }

  public List<Row> rows() {
    return rows;
  }

  public Span place() {
    return place;
  }

  /**
   * Whether a column is meant to cover every value, as one of ranges or of an enumeration is. A
   * column of article codes only lists some.
   */
  public boolean covers(int column) {
    Type type = keys.get(column);
    return type instanceof Type.Enumeration || type == Basic.BOOLEAN || !index.isHashed(column);
  }

  /** The rows that overlap others, and those that match nothing. */
  public List<Finding> findings() {
    return new TableFindings(this).of(index.overlaps());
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
    return fits ? result : null;
  }

  @Override
  public Value apply(Value[] operands) {
    Row row = index.find(operands);
    if (row == null) {
      String key =
          Arrays.stream(operands, 0, keys.size()).map(Value::toString).collect(joining(", "));
      throw new Fault(Fault.Reason.MISSING_KEY, "the table `" + name + "` has no row for " + key);
    }
    return row.value();
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    Terms terms = context.terms();
    Match match =
        rows.isEmpty()
            ? new Match(terms.truth(false), terms.placeholder(result))
            : match(rows, operands);
    context.failsWhen(Fault.Reason.MISSING_KEY, match.any().not());
    return match.value();
  }

  /** Whether some row matches in the given columns, whatever the others hold. */
  public Term lists(Terms terms, Map<Integer, Term> keyByColumn) {
    return terms.or(rows.stream().map(row -> matches(terms, row, keyByColumn)).toList());
  }

  /** Splits in halves, so that a long table gives a shallow term. */
  private Match match(List<Row> some, List<Term> operands) {
    if (some.size() == 1) {
      Terms terms = operands.get(0).terms();
      Map<Integer, Term> keyByColumn = new TreeMap<>();
      operands.forEach(operand -> keyByColumn.put(keyByColumn.size(), operand));
      Row row = some.get(0);
      return new Match(matches(terms, row, keyByColumn), terms.constant(row.value(), result));
    }
    Match first = match(some.subList(0, some.size() / 2), operands);
    Match second = match(some.subList(some.size() / 2, some.size()), operands);
    return new Match(first.any().or(second.any()), first.any().pick(first.value(), second.value()));
  }

  private Term matches(Terms terms, Row row, Map<Integer, Term> keyByColumn) {
    List<Term> each = new ArrayList<>();
    keyByColumn.forEach(
        (column, key) -> {
          Range range = row.keys().get(column);
          each.add(
              Row.isSingle(range)
                  ? key.eq(terms.constant(requireNonNull(range.low()), keys.get(column)))
                  : key.within(range));
        });
    return terms.and(each);
  }

  @Override
  public String toString() {
    return name;
  }
}
