package org.ruleproof.core.programs.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Value;

/** A call, the results found for it so far, and the work that may find more. */
final class MemoTable extends Call {
  final int depth;
  boolean started;

  /** How many of its tasks have not ended. */
  int tasks;

  /** Its tasks that can go on, as a stack, and whether they are being done: see {@link InOrder}. */
  @Nullable Task agenda;

  boolean active;

  /** The tasks that wait for its next result, as a stack. */
  @Nullable Task waiting;

  /** The tail calls whose results go straight into this table. */
  @Nullable Set<Call> passed;

  @Nullable SpeculativeCall offer;

  // Most calls have one result, and there may be millions of them.
  private Value @Nullable [] first;
  private @Nullable More more;

  private record More(List<Value[]> results, Set<List<Value>> seen) {}

  MemoTable(Routine routine, Value[] inputs, int depth) {
    super(routine, inputs);
    this.depth = depth;
  }

  /** Whether it is known to get no more results. */
  boolean isComplete() {
    return started && tasks == 0;
  }

  int size() {
    return more != null ? 1 + more.results().size() : first != null ? 1 : 0;
  }

  Value[] get(int index) {
    return index == 0 ? requireNonNull(first) : requireNonNull(more).results().get(index - 1);
  }

  /** Adds a result, unless it has that one. */
  boolean add(Value[] result) {
    if (first == null) {
      first = result;
      return true;
    }
    if (more == null) {
      more = new More(new ArrayList<>(), new HashSet<>(List.of(Arrays.asList(first))));
    }
    return more.seen().add(Arrays.asList(result)) && more.results().add(result);
  }
}
