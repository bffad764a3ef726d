package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.repair.AccessPath.Move;
import org.ruleproof.core.values.Value;

/**
 * Local search for values, after WalkSAT: it takes a condition that fails, and makes the critical
 * move that harms the others least. A condition weighs more each time that it has to be repaired.
 * It only evaluates, so it can find a solution, and can never show that there is none.
 */
public final class ValueSearch {
  /** How often one condition is repaired before the search is given up. */
  private static final int MOST_REPAIRS = 8;

  /** A variable that more conditions read than this is too dear to move. */
  private static final int MOST_READERS = 500;

  private static final long TABU = Integer.MAX_VALUE;

  private final Model.Choices start;
  private final Function<Term, List<Term>> readers;
  private final Budget budget;
  private final Map<Term, Value> moved = new LinkedHashMap<>();
  private final Set<Term> failing = new LinkedHashSet<>();
  private final Object2IntOpenHashMap<Term> repairs = new Object2IntOpenHashMap<>();

  /** Values that have been moved away from. To go back to one is the last resort. */
  private final Set<Move> left = new HashSet<>();

  private final Random random = new Random(0);

  /**
   * Prepares one search.
   *
   * @param readers for a variable, the conditions that must hold and mention it
   */
  public ValueSearch(Model.Choices start, Function<Term, List<Term>> readers, Budget budget) {
    this.start = start;
    this.readers = readers;
    this.budget = budget;
  }

  /** Whether it finds values under which these hold, and all that held at the start. */
  public boolean repair(List<Term> conditions) {
    failing.addAll(conditions);
    while (!failing.isEmpty()) {
      budget.check();
      Term condition = failing.iterator().next();
      if (repairs.addTo(condition, 1) == MOST_REPAIRS || !step(condition)) {
        return false;
      }
    }
    return true;
  }

  public Set<Term> moved() {
    return moved.keySet();
  }

  public Model model() {
    return new Model(this::valueOf);
  }

  private boolean step(Term condition) {
    CriticalMoves moves = new CriticalMoves(this::valueOf, random);
    Move best = null;
    long least = Long.MAX_VALUE;
    for (Move move : moves.of(condition)) {
      if (readers.apply(move.variable()).size() > MOST_READERS) {
        continue;
      }
      // A flag is the worse of two equal moves: the clauses had a reason to set it as it is.
      long harm = 2 * harm(move, moves.after(move)) + (move.value() instanceof Value.Bool ? 1 : 0);
      if (harm < least) {
        least = harm;
        best = move;
      }
    }
    if (best == null) {
      return false;
    }
    left.add(new Move(best.variable(), model().valueOf(best.variable())));
    moved.put(best.variable(), best.value());
    Model after = model();
    for (Term reader : readers.apply(best.variable())) {
      if (after.holds(reader)) {
        failing.remove(reader);
      } else {
        failing.add(reader);
      }
    }
    return true;
  }

  /** The weight of the conditions that it breaks, less that of those which it repairs. */
  private long harm(Move move, Model after) {
    List<Term> concerned = readers.apply(move.variable());
    long harm = left.contains(move) ? TABU : 0;
    for (Term reader : concerned) {
      boolean held = !failing.contains(reader);
      if (after.holds(reader) != held) {
        harm += (held ? 1 : -1) * (1L + repairs.getInt(reader));
      }
    }
    return harm;
  }

  private @Nullable Value valueOf(Term term) {
    Value value = moved.get(term);
    return value != null ? value : start.of(term);
  }
}
