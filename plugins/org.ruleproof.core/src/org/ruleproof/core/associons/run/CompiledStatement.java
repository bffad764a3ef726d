package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.associons.Filter;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.associons.store.Condition.Atom;
import org.ruleproof.core.associons.store.Query;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.values.Value;

/** A statement in terms of tables and registers. Its unknowns have the first, in their order. */
final class CompiledStatement {
  private final Store store;
  private final Statement statement;
  private final ElementOrder ordering;
  private final List<Unknown> unknowns;
  private final IntList initial = new IntArrayList();
  private final Map<Value, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> registers = new HashMap<>();

  CompiledStatement(Statement statement, Store store) {
    this.store = store;
    this.statement = statement;
    this.ordering = new ElementOrder(store);
    this.unknowns = statement.unknowns();
    unknowns.forEach(unknown -> registers.put(unknown.number(), allocate(Query.UNKNOWN)));
  }

  Statement statement() {
    return statement;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  ElementOrder ordering() {
    return ordering;
  }

  boolean deletes() {
    return statement.right().negated();
  }

  ShardedTable target() {
    return store.table(store.shape(statement.right()));
  }

  /** The registers as a query starts with them. */
  int[] initial() {
    return initial.toIntArray();
  }

  Query query(List<Condition> conditions, IntList output) {
    return new Query(conditions, new IntArrayList(initial), output, target(), deletes());
  }

  /** The left side, with its wildcards left open. */
  List<Condition> left() {
    List<Condition> conditions = tests();
    statement.left().forEach(term -> conditions.add(atom(term, registers(term), term.negated())));
    return conditions;
  }

  List<Condition> tests() {
    List<Condition> tests = new ArrayList<>();
    for (Filter filter : statement.filters()) {
      tests.add(test(filter, ordering.relation(filter.comparison())));
    }
    return tests;
  }

  Condition.Test test(Filter filter, Condition.Relation relation) {
    return new Condition.Test(register(filter.left()), register(filter.right()), relation);
  }

  /** The condition that the right side does not hold yet. */
  Atom unmet() {
    return atom(statement.right(), registers(statement.right()), !deletes());
  }

  /** A register for each element of a term, or {@link Condition#ANY}. */
  IntList registers(TuplePattern term) {
    return IntArrayList.toList(term.elements().stream().mapToInt(this::register));
  }

  /** A register for each element of a term, a new one for each wildcard. */
  IntList spelledOut(TuplePattern term) {
    return IntArrayList.toList(
        registers(term).intStream().map(r -> r == Condition.ANY ? allocate(Query.UNKNOWN) : r));
  }

  Atom atom(TuplePattern term, IntList registers, boolean negated) {
    Store.Shape shape = store.shape(term);
    IntList columns = new IntArrayList(registers.subList(shape.skipped(), registers.size()));
    return new Atom(store.table(shape), columns, negated);
  }

  private int register(Element element) {
    return element.match(
        constant ->
            constants.computeIfAbsent(constant.value(), value -> allocate(store.intern(value))),
        unknown -> Objects.requireNonNull(registers.get(unknown.number())),
        () -> Condition.ANY);
  }

  private int allocate(int content) {
    initial.add(content);
    return initial.size() - 1;
  }
}
