package org.ruleproof.core.associons.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Value;

/** The store after the last statement. A relation is all tuples with the same first element. */
public final class FinalStore {
  private final Store store;
  private final List<List<Long>> changes;
  private final List<Finding> findings;
  private final @Nullable History history;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Set<Store.Shape>> shapes = new HashMap<>();

  FinalStore(
      Associons block,
      Store store,
      List<List<Long>> changes,
      List<Finding> findings,
      @Nullable History history) {
    this.store = store;
    this.changes = changes;
    this.findings = List.copyOf(findings);
    this.history = history;
    Map<String, Long> found = new TreeMap<>();
    store
        .tables()
        .forEach(
            (shape, table) ->
                sizes(shape, table)
                    .forEach(
                        (number, size) -> {
                          String name = store.elements().value(number).display();
                          found.merge(name, size, Long::sum);
                          shapes
                              .computeIfAbsent(name, key -> new HashSet<>())
                              .add(new Store.Shape(number, shape.arity()));
                        }));
    block.relations().forEach(name -> counts.put(name, 0L));
    counts.putAll(found);
  }

  /** How many tuples each relation has: first those that the block names, then any others. */
  public Map<String, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** For each statement, how many tuples each of its rounds added or removed. */
  public List<List<Long>> changes() {
    return Collections.unmodifiableList(changes);
  }

  /** For each statement, the number of rounds that changed the store. */
  public List<Integer> rounds() {
    return changes.stream().map(List::size).toList();
  }

  /** The warnings that only a run can give, since they depend on the data. */
  public List<Finding> findings() {
    return findings;
  }

  /** The tuples of a relation, sorted, each without the relation's name. */
  public List<List<Value>> tuples(String relation) {
    return SortedTuples.of(
        store, shapes.getOrDefault(relation, Set.of()), counts.getOrDefault(relation, 0L));
  }

  public boolean contains(List<Value> tuple) {
    return !tuple.isEmpty()
        && tuple.stream().allMatch(element -> store.elements().find(element) >= 0)
        && store.contains(numbers(tuple));
  }

  /**
   * How a tuple came to be in the store, or was last deleted; empty if it never was there. Each
   * event follows those that it rests on. The run must have been {@link RunSettings#remembering}.
   */
  public List<Event> why(List<Value> tuple) {
    if (history == null) {
      throw new IllegalStateException("this run kept no derivations");
    }
    return history.derivation(numbers(tuple));
  }

  /** The size of the arrays that hold the tuples and their indexes. */
  public long bytes() {
    return store.tables().values().stream().mapToLong(ShardedTable::bytes).sum();
  }

  private int[] numbers(List<Value> tuple) {
    return tuple.stream().mapToInt(store.elements()::find).toArray();
  }

  private static Map<Integer, Long> sizes(Store.Shape shape, ShardedTable table) {
    if (shape.name() != Store.Shape.EVERY) {
      return Map.of(shape.name(), table.size());
    }
    Map<Integer, Long> sizes = new HashMap<>();
    Chunk.forEach(table.rows(), (cells, at) -> sizes.merge(cells[at], 1L, Long::sum));
    return sizes;
  }
}
