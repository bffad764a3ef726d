package org.ruleproof.core.logic.repair;

import java.util.BitSet;

/**
 * Holds if at least {@code need} of its literals do, or its escape does; an escape of 0 is none.
 * Compared by identity.
 *
 * <p>A long clause can be kept sorted, its false literals first. Then a menu of thousands of
 * options costs nothing to count, and the few that are selected nothing to find.
 */
final class Clause {
  /** Where a literal stands in a sorted clause. */
  static final class Seat {
    private final Clause clause;
    private int at;

    private Seat(Clause clause, int at) {
      this.clause = clause;
      this.at = at;
    }

    /** Moves the literal, whose truth has changed, across the border. */
    void cross() {
      int border = at < clause.maybeFalse ? --clause.maybeFalse : clause.maybeFalse++;
      Seat other = clause.seats[border];
      int literal = clause.literals[at];
      clause.seat(other, clause.literals[border], at);
      clause.seat(this, literal, border);
    }
  }

  private static final Seat[] UNSORTED = {};

  final int[] literals;
  final int need;
  final int escape;
  final int group;

  /** No literal from this index on is false. In a sorted clause, all before it are. */
  int maybeFalse;

  private Seat[] seats = UNSORTED;

  Clause(int[] literals, int need, int escape, int group) {
    this.literals = literals;
    this.need = need;
    this.escape = escape;
    this.group = group;
    maybeFalse = literals.length;
  }

  boolean isIn(BitSet groups) {
    return group == ClauseStore.ALWAYS || groups.get(group);
  }

  boolean isSorted() {
    return seats != UNSORTED;
  }

  /** Starts to keep it sorted, as if all its literals were false. The seats are in their order. */
  Seat[] sort() {
    seats = new Seat[literals.length];
    for (int at = 0; at < seats.length; at++) {
      seats[at] = new Seat(this, at);
    }
    return seats.clone();
  }

  private void seat(Seat seat, int literal, int at) {
    seat.at = at;
    seats[at] = seat;
    literals[at] = literal;
  }
}
