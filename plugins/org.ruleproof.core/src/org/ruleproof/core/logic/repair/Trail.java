package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The literals that a search is committed to, in order, each with its level and reason. Every other
 * variable keeps the value that it had.
 */
final class Trail {
  private static final int FREE = -1;

  private final ClauseStore clauses;
  private final IntArrayList literals = new IntArrayList();
  private int[] position = new int[0];
  private int[] level = new int[0];
  private boolean[] flipped = new boolean[0];
  private @Nullable Clause[] reason = new Clause[0];

  Trail(ClauseStore clauses) {
    this.clauses = clauses;
  }

  /** Makes room for the variables that have been added. */
  void grow() {
    int known = position.length;
    if (known <= clauses.variables()) {
      int size = clauses.variables() + 1 + known / 2;
      position = Arrays.copyOf(position, size);
      Arrays.fill(position, known, size, FREE);
      level = Arrays.copyOf(level, size);
      flipped = Arrays.copyOf(flipped, size);
      reason = Arrays.copyOf(reason, size);
    }
  }

  int size() {
    return literals.size();
  }

  int at(int index) {
    return literals.getInt(index);
  }

  boolean isFree(int literal) {
    return position[Math.abs(literal)] == FREE;
  }

  /** Whether committing to it changed its variable's value. */
  boolean wasFlipped(int literal) {
    return flipped[Math.abs(literal)];
  }

  int levelOf(int literal) {
    return level[Math.abs(literal)];
  }

  int positionOf(int literal) {
    return position[Math.abs(literal)];
  }

  @Nullable Clause reasonOf(int literal) {
    return reason[Math.abs(literal)];
  }

  void commit(int literal, int atLevel, @Nullable Clause why) {
    int variable = Math.abs(literal);
    position[variable] = literals.size();
    level[variable] = atLevel;
    reason[variable] = why;
    flipped[variable] = !clauses.holds(literal);
    if (flipped[variable]) {
      clauses.flip(variable);
    }
    literals.add(literal);
  }

  /** Frees the literals from {@code size} on, and gives their variables back their values. */
  void undo(int size) {
    for (int index = size; index < literals.size(); index++) {
      if (wasFlipped(at(index))) {
        clauses.flip(Math.abs(at(index)));
      }
    }
    release(size);
  }

  /** Frees the literals from {@code size} on, and leaves them true. */
  void release(int size) {
    while (literals.size() > size) {
      position[Math.abs(literals.popInt())] = FREE;
    }
  }

  /** Adds the literals of a clause that were committed to be false before a position. */
  void addFalseBefore(Clause clause, int before, IntList into) {
    for (int i = 0; i < clause.maybeFalse; i++) {
      if (isFalseBefore(clause.literals[i], before)) {
        into.add(clause.literals[i]);
      }
    }
    if (clause.escape != 0 && isFalseBefore(clause.escape, before)) {
      into.add(clause.escape);
    }
  }

  private boolean isFalseBefore(int literal, int before) {
    return !isFree(literal) && positionOf(literal) < before && !clauses.holds(literal);
  }
}
