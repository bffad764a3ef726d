package org.ruleproof.core.associons.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** The tuples of a run, with each element replaced by a number. */
final class Store {
  /**
   * Which tuples a table holds: those of one relation, without its name; or, where some term leaves
   * the relation open, all of one length, and then {@code name} is {@link #EVERY}.
   */
  record Shape(int name, int arity) {
    static final int EVERY = -1;

    /** How many leading elements the rows leave out. */
    int skipped() {
      return name == EVERY ? 0 : 1;
    }
  }

  private final ElementTable elements;
  private final Set<Integer> openArities = new HashSet<>();
  private final Map<Shape, ShardedTable> tables = new LinkedHashMap<>();
  private final Map<Shape, Integer> pivots = new HashMap<>();
  private final AtomicLong size = new AtomicLong();
  private final Budget budget;

  Store(Associons block, Budget budget) {
    this.budget = budget;
    // A seed's choices follow the order in which the elements, integers too, were first met.
    this.elements =
        new ElementTable(block.statements().stream().noneMatch(Statement::chooses), budget);
    for (Statement statement : block.statements()) {
      statement
          .terms()
          .filter(term -> term.relation().isEmpty())
          .forEach(term -> openArities.add(term.arity()));
      Stream.concat(
              statement.terms().flatMap(term -> term.elements().stream()), statement.elements())
          .filter(Element.Constant.class::isInstance)
          .forEach(element -> elements.intern(((Element.Constant) element).value()));
    }
    for (Statement statement : block.statements()) {
      Pivot.of(statement, this)
          .ifPresent(position -> pivots.putIfAbsent(shape(statement.right()), position));
    }
  }

  ElementTable elements() {
    return elements;
  }

  Shape shape(int name, int arity) {
    return new Shape(openArities.contains(arity) ? Shape.EVERY : name, arity);
  }

  Shape shape(TuplePattern term) {
    return shape(term.relation().map(elements::intern).orElse(Shape.EVERY), term.arity());
  }

  /**
   * The position of the element by which tuples are put in shards: a pivot, or else the one after
   * the name, since names are few.
   */
  int shardPosition(Shape shape) {
    return pivots.getOrDefault(shape, 1);
  }

  ShardedTable table(Shape shape) {
    return tables.computeIfAbsent(
        shape,
        key ->
            new ShardedTable(
                key.arity() - key.skipped(),
                key.arity() == 1 ? 0 : shardPosition(key) - key.skipped()));
  }

  Map<Shape, ShardedTable> tables() {
    return tables;
  }

  boolean contains(int[] tuple) {
    Shape shape = shape(tuple[0], tuple.length);
    ShardedTable table = tables.get(shape);
    return table != null
        && table.contains(Arrays.copyOfRange(tuple, shape.skipped(), tuple.length));
  }

  /** Adds a tuple, and tells whether it is new. */
  boolean add(int[] tuple) {
    Shape shape = shape(tuple[0], tuple.length);
    boolean isNew = table(shape).add(Arrays.copyOfRange(tuple, shape.skipped(), tuple.length));
    resize(isNew ? 1 : 0);
    return isNew;
  }

  long size() {
    return size.get();
  }

  /** Accounts for tuples that were added, or with a negative number, removed. */
  void resize(long change) {
    budget.require(Limit.TUPLES, size.addAndGet(change));
  }
}
