package org.ruleproof.core.equations.tables;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** A function given by rows. Where rows overlap, which is an error, the first counts. */
public final class Table implements Operator {
  private final String name;
  private final List<Type> keys;
  private final Type result;
  private final List<KeyedRow> rows;
  private final Span place;
  private final RowIndex index;

  /** A table whose name stands at {@code place}. */
  public Table(String name, List<Type> keys, Type result, List<KeyedRow> rows, Span place) {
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

  public List<KeyedRow> rows() {
    return rows;
  }

  public Span place() {
    return place;
  }

  /** Whether some row has a range in the column, and not a single key. */
  public boolean hasRanges(int column) {
    return !index.isHashed(column);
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
    KeyedRow row = index.find(operands);
    if (row == null) {
      String key =
          Arrays.stream(operands, 0, keys.size()).map(Value::toString).collect(joining(", "));
      throw new Fault(Fault.Reason.MISSING_KEY, "the table `" + name + "` has no row for " + key);
    }
    return row.value();
  }

  @Override
  public Term encode(List<Term> operands, Context context) {
    return new TableTerms(this, context.terms())
        .lookUp(operands, index.overlaps().isEmpty(), context);
  }

  /** Whether some row matches the keys, in each column while its condition is {@code heeded}. */
  public Term lists(List<Term> keys, List<Term> heeded) {
    return new TableTerms(this, keys.get(0).terms()).matchesAny(rows, keys, heeded);
  }

  @Override
  public String toString() {
    return name;
  }
}
