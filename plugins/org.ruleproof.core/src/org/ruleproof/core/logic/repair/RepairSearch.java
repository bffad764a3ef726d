package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven search that starts from the truth values as they stand, and looks only at clauses
 * that are violated. It ends when none is, however many variables it has not touched.
 */
public final class RepairSearch {
  /** How a search ended. Only {@code SOLVED} changes the truth values. */
  public enum Outcome {
    SOLVED,
    REFUTED,
    /** It is hard: a job for a general solver. */
    GAVE_UP
  }

  private static final int MOST_CONFLICTS = 1_000;

  /** How many steps a search may take back, beyond one for each variable. */
  private static final int MOST_UNDONE = 200_000;

  /** Of a long clause or list of occurrences, how much is weighed in a decision. */
  private static final int MOST_WEIGHED = 24;

  /** Where the search stood when it opened a level. */
  private record Level(int trail, int agenda, int next) {}

  private final ClauseStore clauses;
  private final Trail trail;
  private final LearntClauses lessons;
  private final List<Level> levels = new ArrayList<>();

  /** Clauses that were violated when last seen. Those before {@code next} have been repaired. */
  private final List<Clause> agenda = new ArrayList<>();

  private final IntArrayList changed = new IntArrayList();
  private IntList blamed = IntList.of();
  private BitSet groups = new BitSet();
  private int next;
  private int propagated;
  private int pinned;
  private long undone;

  public RepairSearch(ClauseStore clauses) {
    this.clauses = clauses;
    trail = new Trail(clauses);
    lessons = new LearntClauses(clauses, trail);
  }

  /**
   * Tries to satisfy the goals and the clauses of some groups.
   *
   * @param blame whether a refutation is to leave its groups in {@link #blamed}
   */
  public Outcome solve(IntList goals, BitSet inForce, boolean blame) {
    groups = inForce;
    blamed = IntList.of();
    changed.clear();
    undone = 0;
    trail.grow();
    agenda.addAll(clauses.violated(groups));
    Outcome outcome = assume(goals) ? search(blame) : Outcome.REFUTED;
    lessons.forget();
    if (outcome == Outcome.SOLVED) {
      keep();
    } else {
      trail.undo(pinned);
    }
    levels.clear();
    agenda.clear();
    next = 0;
    propagated = pinned;
    return outcome;
  }

  /** The literals that the last solution made true. */
  public IntList changed() {
    return changed;
  }

  /** Groups that are enough to refute the last goals, together with what is pinned. */
  public IntList blamed() {
    return blamed;
  }

  /** Keeps a literal that holds from changing, until {@link #unpin}. */
  public void pin(int literal) {
    trail.grow();
    if (trail.isFree(literal)) {
      trail.commit(literal, 0, null);
      propagated = ++pinned;
    }
  }

  /** Makes a literal hold, unless it is pinned, whatever clauses that violates. */
  public void force(int literal) {
    trail.grow();
    if (trail.isFree(literal)) {
      clauses.force(literal);
    }
  }

  public void unpin() {
    trail.release(0);
    pinned = 0;
    propagated = 0;
  }

  private boolean assume(IntList goals) {
    for (int i = 0; i < goals.size(); i++) {
      int goal = goals.getInt(i);
      if (trail.isFree(goal)) {
        trail.commit(goal, 0, null);
      } else if (!clauses.holds(goal)) {
        return false;
      }
    }
    return true;
  }

  private void keep() {
    for (int index = pinned; index < trail.size(); index++) {
      int literal = trail.at(index);
      if (trail.wasFlipped(literal)) {
        changed.add(literal);
        clauses.suspectThoseWith(-literal);
      }
    }
    trail.release(pinned);
  }

  private Outcome search(boolean blame) {
    while (propagated < trail.size() || next < agenda.size()) {
      Clause conflict = propagated < trail.size() ? propagate() : repairNext();
      if (conflict != null) {
        IntList falsified = new IntArrayList();
        trail.addFalseBefore(conflict, trail.size(), falsified);
        int level = highestLevel(falsified.toIntArray(), 0);
        backTo(level);
        if (level == 0) {
          blamed = blame ? lessons.groupsBehind(conflict) : blamed;
          return Outcome.REFUTED;
        } else if (lessons.size() == MOST_CONFLICTS || undone > MOST_UNDONE + clauses.variables()) {
          return Outcome.GAVE_UP;
        }
        Clause lesson = lessons.learn(conflict, level);
        backTo(highestLevel(lesson.literals, 1));
        trail.commit(lesson.literals[0], levels.size(), lesson);
      }
    }
    return Outcome.SOLVED;
  }

  /** A literal that held already can have violated nothing. Returns a conflict, if there is one. */
  private @Nullable Clause propagate() {
    int literal = trail.at(propagated++);
    Clause[] touched = clauses.with(-literal);
    int count = trail.wasFlipped(literal) ? clauses.count(-literal) : 0;
    for (int i = 0; i < count; i++) {
      Clause clause = touched[i];
      int lack = clause.isIn(groups) ? clauses.lack(clause) : 0;
      if (lack > 0) {
        agenda.add(clause);
        if (!commitWhatIsForced(clause, lack)) {
          return clause;
        }
      }
    }
    return null;
  }

  private @Nullable Clause repairNext() {
    Clause clause = agenda.get(next);
    int lack = clauses.lack(clause);
    if (lack <= 0) {
      next++;
    } else if (!commitWhatIsForced(clause, lack)) {
      return clause;
    } else if (propagated == trail.size()) {
      levels.add(new Level(trail.size(), agenda.size(), next));
      trail.commit(leastHarmful(clause), levels.size(), null);
    }
    return null;
  }

  /** False if nothing can repair the clause. */
  private boolean commitWhatIsForced(Clause clause, int lack) {
    int open = 0;
    for (int i = 0; i < clause.maybeFalse; i++) {
      if (isOpen(clause.literals[i]) && ++open > lack) {
        return true;
      }
    }
    boolean canEscape = clause.escape != 0 && trail.isFree(clause.escape);
    if (canEscape && open < lack) {
      trail.commit(clause.escape, levels.size(), clause);
    } else if (!canEscape && open == lack) {
      // A copy, since committing reorders a sorted clause.
      for (int literal :
          clause.isSorted() ? Arrays.copyOf(clause.literals, clause.maybeFalse) : clause.literals) {
        if (isOpen(literal)) {
          trail.commit(literal, levels.size(), clause);
        }
      }
    }
    return canEscape || open == lack;
  }

  private boolean isOpen(int literal) {
    return !clauses.holds(literal) && trail.isFree(literal);
  }

  private int leastHarmful(Clause clause) {
    int best = clause.escape != 0 && isOpen(clause.escape) ? clause.escape : 0;
    int least = best == 0 ? Integer.MAX_VALUE : harm(best);
    int weighed = 0;
    for (int i = 0; i < clause.maybeFalse && least > 0 && weighed < MOST_WEIGHED; i++) {
      int literal = clause.literals[i];
      if (isOpen(literal)) {
        weighed++;
        int harm = harm(literal);
        best = harm < least ? literal : best;
        least = Math.min(least, harm);
      }
    }
    return best;
  }

  /** About how many clauses would be violated if the literal came to hold. */
  private int harm(int literal) {
    int count = clauses.count(-literal);
    int harm = Math.max(0, count - MOST_WEIGHED);
    Clause[] touched = clauses.with(-literal);
    for (int i = Math.min(count, MOST_WEIGHED) - 1; i >= 0; i--) {
      harm += touched[i].isIn(groups) && clauses.needs(touched[i], -literal) ? 1 : 0;
    }
    return harm;
  }

  private int highestLevel(int[] literals, int from) {
    int highest = 0;
    for (int i = from; i < literals.length; i++) {
      highest = Math.max(highest, trail.levelOf(literals[i]));
    }
    return highest;
  }

  private void backTo(int level) {
    if (level < levels.size()) {
      Level first = levels.get(level);
      undone += trail.size() - first.trail;
      trail.undo(first.trail);
      propagated = first.trail;
      agenda.subList(first.agenda, agenda.size()).clear();
      next = first.next;
      levels.subList(level, levels.size()).clear();
    }
  }
}
