package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
  private final RunContext context;
  private final Store store;
  private final Statement statement;
  private final List<Unknown> unknowns;
  private final IntList initial = new IntArrayList();
  private final Map<Value, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> registers = new HashMap<>();
  private final List<CompiledFilter> filters = new ArrayList<>();
  private final List<IntList> premises = new ArrayList<>();
  private final IntList head;

  CompiledStatement(Statement written, RunContext context) {
    this.context = context;
    this.store = context.store();
    this.statement = written.flattened();
    this.unknowns =
        Stream.concat(written.unknowns().stream(), statement.unknowns().stream())
            .filter(each -> registers.putIfAbsent(each.number(), registers.size()) == null)
            .toList();
    unknowns.forEach(unknown -> allocate(Query.UNKNOWN));
    Map<Filter, Unknown> definitions = statement.definitions();
    for (Filter filter : statement.filters()) {
      filters.add(new CompiledFilter(filter, definitions.get(filter), this::compile, elements()));
    }
    this.head = spelledOut(statement.right());
    for (TuplePattern term : statement.left()) {
      boolean witnessed = context.history() != null && !term.negated();
      premises.add(witnessed ? spelledOut(term) : registers(term));
    }
  }

  /** It has no expression in a term. */
  Statement statement() {
    return statement;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  ElementTable elements() {
    return store.elements();
  }

  List<CompiledFilter> filters() {
    return filters;
  }

  /** A register for each element of the right side. */
  IntList head() {
    return head;
  }

  /** The right side as a row of its table. */
  Atom headAtom() {
    return atom(statement.right(), head, false);
  }

  /** The registers of each term on the left; for a derivation, also those of its wildcards. */
  List<IntList> premises() {
    return premises;
  }

  CompiledElement compile(Element element) {
    Stream<? extends Element> inputs =
        element instanceof Element.Computed ? element.unknowns() : Stream.of(element);
    return new CompiledElement(
        element, inputs.mapToInt(this::register).toArray(), elements(), context.budget());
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
    statement.left().forEach(term -> conditions.add(atom(term)));
    return conditions;
  }

  /** The left side with the registers of {@link #premises}. */
  List<Condition> witnessed() {
    List<Condition> conditions = tests();
    for (int i = 0; i < premises.size(); i++) {
      TuplePattern term = statement.left().get(i);
      conditions.add(atom(term, premises.get(i), term.negated()));
    }
    return conditions;
  }

  private List<Condition> tests() {
    return new ArrayList<>(filters.stream().map(CompiledFilter::condition).toList());
  }

  /** The condition that the right side does not hold yet. */
  Atom unmet() {
    return atom(statement.right(), registers(statement.right()), !deletes());
  }

  Atom atom(TuplePattern term) {
    return atom(term, registers(term), term.negated());
  }

  /** A register for each element of a term, or {@link Condition#ANY}. */
  private IntList registers(TuplePattern term) {
    return IntArrayList.toList(term.elements().stream().mapToInt(this::register));
  }

  /** A register for each element of a term, a new one for each wildcard or aggregate. */
  private IntList spelledOut(TuplePattern term) {
    return IntArrayList.toList(
        registers(term).intStream().map(r -> r == Condition.ANY ? allocate(Query.UNKNOWN) : r));
  }

  private Atom atom(TuplePattern term, IntList registers, boolean negated) {
    Store.Shape shape = store.shape(term);
    IntList columns = new IntArrayList(registers.subList(shape.skipped(), registers.size()));
    return new Atom(store.table(shape), columns, negated);
  }

  private int register(Element element) {
    if (element instanceof Element.Constant constant) {
      return constants.computeIfAbsent(
          constant.value(), value -> allocate(elements().intern(value)));
    }
    return element instanceof Unknown unknown
        ? Objects.requireNonNull(registers.get(unknown.number()))
        : Condition.ANY;
  }

  private int allocate(int content) {
    initial.add(content);
    return initial.size() - 1;
  }
}
