package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element.Aggregated;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** The manual, word for word, for tuples of one length. Every round starts from nothing. */
final class NaiveRun {
  enum End {
    DONE,
    FAULT,
    ENDLESS
  }

  private static final int MOST_ROUNDS = 20;

  final Set<List<Value>> store = new HashSet<>();
  End end = End.DONE;

  private final Map<Statement, Set<List<Value>>> totals = new HashMap<>();
  private int rounds;

  NaiveRun(Associons block) {
    block.facts().forEach(fact -> store.add(tuple(fact, Map.of())));
    for (int i = 0; i < block.statements().size(); ) {
      Associons.Repeat repeat = block.repeatAround(i).orElse(null);
      List<Statement> group = block.statements().subList(i, repeat == null ? i + 1 : repeat.to());
      int before;
      do {
        before = rounds;
        group.forEach(statement -> run(statement, group));
      } while (repeat != null && rounds > before && end == End.DONE);
      i += group.size();
    }
  }

  private void run(Statement statement, List<Statement> group) {
    TuplePattern right = statement.right();
    TuplePattern aggregating =
        right.negated() || right.aggregate().isPresent()
            ? right
            : group.stream()
                .map(Statement::right)
                .filter(other -> other.aggregate().filter(a -> a.function().selects()).isPresent())
                .filter(right::overlaps)
                .findFirst()
                .orElse(right);
    for (boolean changed = true; changed && end == End.DONE; ) {
      Set<List<Value>> before = Set.copyOf(store);
      NaiveSolutions solutions = new NaiveSolutions(statement, before);
      Aggregated aggregate = aggregating.aggregate().orElse(null);
      if (right.negated()) {
        solutions
            .sound()
            .forEach(each -> store.removeIf(t -> NaiveSolutions.matches(right, each, t, false)));
      } else if (aggregate == null) {
        solutions.sound().forEach(each -> store.add(tuple(right, each)));
      } else {
        aggregate(solutions, aggregate.function(), aggregating.elements().indexOf(aggregate));
      }
      changed = !store.equals(before);
      if ((right.negated() || !changed) && solutions.anyFails()) {
        end = End.FAULT;
      } else if (changed && ++rounds > MOST_ROUNDS) {
        end = End.ENDLESS;
      }
    }
  }

  private void aggregate(NaiveSolutions solutions, Aggregation function, int at) {
    TuplePattern right = solutions.statement().right();
    List<List<Value>> found = solutions.sound().stream().map(each -> tuple(right, each)).toList();
    if (function.selects()) {
      Set<List<Value>> own =
          store.stream().filter(each -> inReach(right, each, at)).collect(Collectors.toSet());
      List<List<Value>> all = new ArrayList<>(own);
      // Tuples that others have left take a round of their own.
      if (results(all, function, at).equals(own)) {
        all.addAll(found);
      }
      store.removeAll(own);
      store.addAll(results(all, function, at));
    } else {
      Set<List<Value>> own = totals.computeIfAbsent(solutions.statement(), key -> new HashSet<>());
      Set<List<Value>> results = results(found, function, at);
      own.stream().filter(each -> !results.contains(each)).forEach(store::remove);
      own.retainAll(results);
      results.stream().filter(store::add).forEach(own::add);
    }
  }

  private static boolean inReach(TuplePattern right, List<Value> tuple, int at) {
    return IntStream.range(0, right.arity())
        .noneMatch(
            i ->
                i != at
                    && right.elements().get(i) instanceof Element.Constant c
                    && !c.value().equals(tuple.get(i)));
  }

  static Set<List<Value>> results(List<List<Value>> tuples, Aggregation function, int at) {
    Map<List<Value>, List<Value>> groups = new HashMap<>();
    for (List<Value> tuple : tuples) {
      groups
          .computeIfAbsent(with(tuple, at, Value.ABSENT), key -> new ArrayList<>())
          .add(tuple.get(at));
    }
    Set<List<Value>> results = new HashSet<>();
    groups.forEach((key, values) -> results.add(with(key, at, result(function, values))));
    return results;
  }

  private static Value result(Aggregation function, List<Value> values) {
    return switch (function) {
      case COUNT -> Num.of(values.size());
      case SUM -> values.stream().map(Num.class::cast).reduce(Num.ZERO, Num::plus);
      case MIN -> Collections.min(values);
      case MAX -> Collections.max(values);
    };
  }

  private static List<Value> with(List<Value> tuple, int at, Value value) {
    List<Value> changed = new ArrayList<>(tuple);
    changed.set(at, value);
    return changed;
  }

  static List<Value> tuple(TuplePattern term, Map<Integer, Value> values) {
    return term.elements().stream().map(each -> NaiveSolutions.value(each, values)).toList();
  }
}
