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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
      Event.Kind kind,
      @Nullable CompiledStatement statement,
      int round,
      int firstChange) {}

  private final Store store;
  private final Map<Integer, PackedRows> tuples = new HashMap<>();
  private final Map<Integer, IntList> lastChanges = new HashMap<>();

  // One entry for each change. A detail is a fact's line, or an offset into `solutions`, where
  // the number of cells that follow comes first.
  private final List<Cause> causes = new ArrayList<>();
  private final IntList earlier = new IntArrayList();
  private final LongList details = new LongArrayList();

  private final IntList solutions = new IntArrayList();

  History(Store store) {
    this.store = store;
  }

  void given(int[] tuple, String file, long line) {
    log(tuple, new Cause(file, Event.Kind.GIVEN, null, 0, causes.size()), line);
  }

  /** Notes what some solutions made of the right side. The first holds the whole tuple. */
  void changed(CompiledStatement statement, int round, List<int[]> found) {
    IntList cells = new IntArrayList();
    for (int[] registers : found) {
      for (IntList premise : statement.premises()) {
        premise.forEach(r -> cells.add(r == Condition.ANY ? Condition.ANY : registers[r]));
      }
    }
    int[] tuple = statement.head().intStream().map(register -> found.get(0)[register]).toArray();
    Event.Kind kind = statement.deletes() ? Event.Kind.DELETED : Event.Kind.CREATED;
    log(tuple, kind, statement, round, cells);
  }

  /**
   * Notes that an aggregate took a tuple out, for one that is noted already or for an empty one.
   */
  void replaced(CompiledStatement statement, int round, int[] tuple, int[] successor) {
    log(tuple, Event.Kind.REPLACED, statement, round, IntList.of(successor));
  }

  private void log(
      int[] tuple, Event.Kind kind, CompiledStatement statement, int round, IntList cells) {
    String file = statement.statement().place().file();
    log(tuple, new Cause(file, kind, statement, round, causes.size()), solutions.size());
    solutions.add(cells.size());
    solutions.addAll(cells);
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
    CompiledStatement compiled = cause.statement();
    long detail = details.getLong(change);
    if (compiled == null) {
      return new Event(values(tuple), cause.kind(), cause.file(), detail, 0, List.of(), List.of());
    }
    Statement statement = compiled.statement();
    List<TuplePattern> terms =
        cause.kind() == Event.Kind.REPLACED ? List.of(statement.right()) : statement.left();
    Set<List<Value>> present = new LinkedHashSet<>();
    Set<String> absent = new LinkedHashSet<>();
    int at = (int) detail + 1;
    for (int end = at + solutions.getInt(at - 1); at < end; ) {
      for (TuplePattern term : terms) {
        int[] premise = solutions.subList(at, at + term.arity()).toIntArray();
        at += term.arity();
        if (term.negated()) {
          absent.add(spellAbsent(premise));
        } else if (present.add(values(premise))) {
          onPremise.accept(premise);
        }
      }
    }
    return new Event(
        values(tuple),
        cause.kind(),
        cause.file(),
        statement.place().line(),
        cause.round(),
        List.copyOf(present),
        List.copyOf(absent));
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
    boolean same =
        Objects.equals(previous.statement(), cause.statement())
            && previous.kind() == cause.kind()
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
    return Arrays.stream(tuple).mapToObj(store.elements()::value).toList();
  }

  private String spellAbsent(int[] pattern) {
    return Arrays.stream(pattern)
        .mapToObj(
            cell -> cell == Condition.ANY ? "?" : Element.spelling(store.elements().value(cell)))
        .collect(Collectors.joining(", ", "non (", ")"));
  }
}
