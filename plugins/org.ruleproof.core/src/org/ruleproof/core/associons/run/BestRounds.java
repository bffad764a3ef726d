package org.ruleproof.core.associons.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.store.Chunk;
import org.ruleproof.core.associons.store.Join;
import org.ruleproof.core.associons.store.Query;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Value;

/**
 * The rounds of {@code min} and {@code max}. Of the tuples that its right side matches, from
 * wherever they came, the store keeps the best of each group, and a round goes on from those that
 * the last one improved. For shortest paths that is the algorithm of Bellman and Ford.
 */
final class BestRounds extends AggregateRounds {
  private final Join join;
  private final boolean lossy;

  /** For each column, the constant that the right side has there, or {@link Query#UNKNOWN}. */
  private final int[] constants;

  private boolean mixed;

  /** Whether the rows that the table has gained are those of its own last round. */
  private boolean ownRows;

  private long replacements;

  /** It is {@code lossy} if another statement may remove the best tuple of a group. */
  BestRounds(CompiledStatement equation, RunContext context, boolean lossy) {
    super(equation, context);
    this.join = join(leftSide(operand.inputs()));
    this.lossy = lossy;
    int[] initial = equation.initial();
    this.constants = head.registers().intStream().map(register -> initial[register]).toArray();
  }

  @Override
  boolean advance(Delta delta) {
    boolean anew = delta.stale() || (lossy && !ownRows && delta.shrunk().contains(target));
    if (anew && !ownRows) {
      IntStream.range(0, held.size()).forEach(group -> held.set(group, NONE));
    }
    if (!ownRows && prune(anew ? target.rows() : delta.added().getOrDefault(target, List.of()))) {
      // The rows of the delta have moved.
      takeDelta();
      anew = true;
    }
    Groups found = gather(anew ? join::solve : sinks -> join.solveWith(delta.added(), sinks));
    mixed |= found.mixed;
    int[] better = found.values.stream().mapToInt(elements::intern).toArray();
    int[] changed = IntStream.range(0, better.length).map(i -> groupOf(found, i)).toArray();
    int most = 0;
    for (int i = 0; i < better.length; i++) {
      if (retire(changed[i], held.set(changed[i], better[i]), better[i])) {
        most = Math.max(most, revised(changed[i]));
        replacements++;
      }
    }
    // Removing first spares a copy of the new rows, but a derivation must see them come first.
    if (context.history() == null) {
      removeRetired();
    }
    IntStream.range(0, better.length).forEach(i -> add(changed[i], better[i], found, i));
    removeRetired();
    ownRows = ended(better.length);
    context.budget().require(Limit.REVISIONS, most);
    context.budget().require(Limit.TUPLES, replacements);
    return ownRows;
  }

  @Override
  Value contribution(int[] registers, int[] key, Groups own) {
    Value value = operand.value(registers);
    int group = groups.find(key, 0);
    if (value == Value.ABSENT || group < 0 || held.getInt(group) == NONE) {
      return value;
    }
    Value best = elements.value(held.getInt(group));
    own.mixed |= Element.isMixed(best, value);
    return aggregate.function().combine(best, value).equals(best) ? Value.ABSENT : value;
  }

  @Override
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(super.findings());
    if (mixed) {
      String message =
          "`%s` compared elements of different kinds, and numbers come before dates and texts"
              .formatted(aggregate);
      findings.add(
          Finding.of(Code.MIXED_COMPARISON, aggregate.place(), "", message)
              .advising(MixedComparisons.ADVICE));
    }
    return findings;
  }

  /** Takes in rows that others have added, as a round of its own if any tuple must go. */
  private boolean prune(List<Chunk> rows) {
    List<int[]> worse = new ArrayList<>();
    int[] key = new int[constants.length - 1];
    Chunk.forEach(
        rows,
        (cells, at) -> {
          for (int i = 0; i < key.length; i++) {
            int from = i < column ? i : i + 1;
            key[i] = cells[at + from];
            if (constants[from] != Query.UNKNOWN && constants[from] != key[i]) {
              return;
            }
          }
          int group = group(key, 0);
          int element = cells[at + column];
          int old = held.set(group, element);
          if (old != NONE && old != element) {
            Value before = elements.value(old);
            mixed |= elements.isMixed(old, element);
            boolean stays =
                aggregate.function().combine(before, elements.value(element)).equals(before);
            held.set(group, stays ? old : element);
            worse.add(new int[] {group, stays ? element : old});
          }
        });
    long count = 0;
    for (int[] each : worse) {
      count += retire(each[0], each[1], held.getInt(each[0])) ? 1 : 0;
    }
    removeRetired();
    return ended(count);
  }
}
