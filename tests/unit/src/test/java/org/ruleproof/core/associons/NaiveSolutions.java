package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** The solutions of a left side, by trying every tuple for every term. */
record NaiveSolutions(Statement statement, Set<List<Value>> store) {
  /** Those for which every expression has a value. */
  List<Map<Integer, Value>> sound() {
    return candidates().stream().filter(each -> !fails(each)).toList();
  }

  boolean anyFails() {
    return candidates().stream().anyMatch(this::fails);
  }

  private boolean fails(Map<Integer, Value> values) {
    return statement
        .elements()
        .anyMatch(each -> each instanceof Computed && value(each, values) == Value.ABSENT);
  }

  /** The values that nothing rules out. What has no value rules nothing out. */
  private List<Map<Integer, Value>> candidates() {
    List<Map<Integer, Value>> all = List.of(Map.of());
    for (TuplePattern term : statement.left()) {
      all =
          term.negated()
              ? all
              : all.stream().flatMap(each -> extended(each, term).stream()).toList();
    }
    return all.stream().distinct().map(this::defined).filter(this::passes).toList();
  }

  private List<Map<Integer, Value>> extended(Map<Integer, Value> values, TuplePattern term) {
    List<Map<Integer, Value>> longer = new ArrayList<>();
    for (List<Value> tuple : store) {
      if (!term.relation().equals(Optional.of(tuple.get(0)))) {
        continue;
      }
      Map<Integer, Value> next = new HashMap<>(values);
      for (int i = 0; i < term.arity(); i++) {
        if (term.elements().get(i) instanceof Unknown unknown) {
          next.putIfAbsent(unknown.number(), tuple.get(i));
        }
      }
      longer.add(next);
    }
    return longer;
  }

  /** The tests define one unknown at most, on the left of its equation. */
  private Map<Integer, Value> defined(Map<Integer, Value> values) {
    Map<Integer, Value> all = new HashMap<>(values);
    for (Filter filter : statement.filters()) {
      if (filter.left() instanceof Unknown unknown
          && filter.comparison() == Filter.Comparison.EQUAL
          && !all.containsKey(unknown.number())
          && filter.right().unknowns().allMatch(each -> all.containsKey(each.number()))) {
        all.put(unknown.number(), value(filter.right(), all));
      }
    }
    return all;
  }

  private boolean passes(Map<Integer, Value> values) {
    for (Filter filter : statement.filters()) {
      Value a = value(filter.left(), values);
      Value b = value(filter.right(), values);
      if (a != Value.ABSENT && b != Value.ABSENT && !filter.comparison().holds(a.compareTo(b))) {
        return false;
      }
    }
    return statement.left().stream()
        .allMatch(
            term ->
                store.stream().anyMatch(tuple -> matches(term, values, tuple, !term.negated()))
                    != term.negated());
  }

  static boolean matches(
      TuplePattern term, Map<Integer, Value> values, List<Value> tuple, boolean leniently) {
    for (int i = 0; i < term.arity(); i++) {
      Element element = term.elements().get(i);
      Value value = element instanceof Element.Wildcard ? tuple.get(i) : value(element, values);
      if (!value.equals(tuple.get(i)) && !(leniently && value == Value.ABSENT)) {
        return false;
      }
    }
    return true;
  }

  /** For an aggregate, that of its operand. */
  static Value value(Element element, Map<Integer, Value> values) {
    if (element instanceof Element.Constant constant) {
      return constant.value();
    } else if (element instanceof Element.Aggregated whole) {
      return value(whole.operand(), values);
    } else if (element instanceof Unknown unknown) {
      return values.get(unknown.number());
    }
    Computed computed = (Computed) element;
    List<Value> operands = computed.unknowns().map(each -> value(each, values)).toList();
    try {
      return operands.contains(Value.ABSENT)
          ? Value.ABSENT
          : Machine.evaluate(
              computed.expression(), each -> operands.get(each.slot()), Budget.STANDARD);
    } catch (Fault fault) {
      return Value.ABSENT;
    }
  }
}
