package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.graphs.PackedRows;
import org.ruleproof.core.values.Value;

/** Every change to the store, numbered in order of time, with the solution that caused it. */
final class History {
  /** What the changes of one file of facts, or of one round, have in common. */
  private record Cause(
      String file,
      @Nullable Statement statement,
      int round,
      int firstChange,
      List<IntList> premises) {}

  private final Store store;
  private final Map<Integer, PackedRows> tuples = new HashMap<>();
  private final Map<Integer, IntList> lastChanges = new HashMap<>();

  // One entry for each change. A detail is a fact's line, or an offset into `solutions`.
  private final List<Cause> causes = new ArrayList<>();
  private final IntList earlier = new IntArrayList();
  private final LongList details = new LongArrayList();

  private final IntList solutions = new IntArrayList();

  History(Store store) {
    this.store = store;
  }

  void given(int[] tuple, String file, long line) {
    log(tuple, new Cause(file, null, 0, causes.size(), List.of()), line);
  }

  void changed(
      Statement statement, int round, IntList head, List<IntList> premises, int[] registers) {
    int[] tuple = head.intStream().map(register -> registers[register]).toArray();
    log(
        tuple,
        new Cause(statement.place().file(), statement, round, causes.size(), premises),
        solutions.size());
    for (IntList premise : premises) {
      premise.forEach(r -> solutions.add(r == Condition.ANY ? Condition.ANY : registers[r]));
    }
  }

  /** The last change to a tuple, after all the changes that it rests on; none if it never was. */
  List<Event> derivation(int[] tuple) {
    record Visit(int change, int[] tuple) {}
    Map<Integer, Event> events = new TreeMap<>();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(before(causes.size(), tuple), tuple)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      if (visit.change() >= 0 && !events.containsKey(visit.change())) {
        int start = causes.get(visit.change()).firstChange();
        Consumer<int[]> onPremise =
            premise -> open.push(new Visit(before(start, premise), premise));
        events.put(visit.change(), event(visit.change(), visit.tuple(), onPremise));
      }
    }
    return List.copyOf(events.values());
  }

  private Event event(int change, int[] tuple, Consumer<int[]> onPremise) {
    Cause cause = causes.get(change);
    Statement statement = cause.statement();
    long detail = details.getLong(change);
    if (statement == null) {
      return new Event(
          values(tuple), Event.Kind.GIVEN, cause.file(), detail, 0, List.of(), List.of());
    }
    List<List<Value>> present = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    int at = (int) detail;
    for (TuplePattern term : statement.left()) {
      int[] premise = solutions.subList(at, at + term.arity()).toIntArray();
      at += term.arity();
      if (term.negated()) {
        absent.add(spellAbsent(premise));
      } else {
        present.add(values(premise));
        onPremise.accept(premise);
      }
    }
    Event.Kind kind = statement.right().negated() ? Event.Kind.DELETED : Event.Kind.CREATED;
    return new Event(
        values(tuple),
        kind,
        cause.file(),
        statement.place().line(),
        cause.round(),
        present,
        absent);
  }

  private void log(int[] tuple, Cause cause, long detail) {
    int number = tuples.computeIfAbsent(tuple.length, PackedRows::new).intern(tuple, 0);
    IntList last = lastChanges.computeIfAbsent(tuple.length, arity -> new IntArrayList());
    if (number == last.size()) {
      last.add(-1);
    }
    earlier.add(last.set(number, causes.size()));
    details.add(detail);
    Cause previous = causes.isEmpty() ? cause : causes.get(causes.size() - 1);
    // The list of premises is the statement's own, so its identity tells statements apart.
    boolean same =
        previous.premises() == cause.premises()
            && previous.round() == cause.round()
            && previous.file().equals(cause.file());
    causes.add(same ? previous : cause);
  }

  /** The last change to a tuple before a time, or -1. */
  private int before(int time, int[] tuple) {
    PackedRows known = tuples.get(tuple.length);
    int number = known == null ? -1 : known.find(tuple, 0);
    int change =
        number < 0 ? -1 : Objects.requireNonNull(lastChanges.get(tuple.length)).getInt(number);
    while (change >= time) {
      change = earlier.getInt(change);
    }
    return change;
  }

  private List<Value> values(int[] tuple) {
    return Arrays.stream(tuple).mapToObj(store::element).toList();
  }

  private String spellAbsent(int[] pattern) {
    return Arrays.stream(pattern)
        .mapToObj(cell -> cell == Condition.ANY ? "?" : Element.spelling(store.element(cell)))
        .collect(Collectors.joining(", ", "non (", ")"));
  }
}
