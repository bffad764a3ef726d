package org.ruleproof.core.logic.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Clauses, and a truth value for every variable. A literal is a variable from 1, or its negative.
 */
public final class ClauseStore {
  /** The group of the clauses that are always in force. */
  public static final int ALWAYS = -1;

  /** A clause of more literals than this is kept sorted, which each flip of one then pays for. */
  private static final int LONG = 128;

  private static final Clause[] NONE = {};

  private boolean[] truth = new boolean[64];
  private Clause[][] occurrences = new Clause[128][];
  private int[] counts = new int[128];
  private int variables;

  /** For each variable, its seats in sorted clauses; null if it has none. */
  private final List<@Nullable List<Clause.Seat>> seats =
      new ArrayList<>(Collections.nCopies(1, null));

  /** Every clause that the truth values violate is among these, or among the parked. */
  private final List<Clause> suspects = new ArrayList<>();

  /** Suspects that were out of force when last seen, by group, so that no search pays for them. */
  private final Map<Integer, Set<Clause>> parked = new HashMap<>();

  private final BitSet parkedGroups = new BitSet();

  /** A new variable with this truth value. */
  public int variable(boolean value) {
    if (++variables == truth.length) {
      truth = Arrays.copyOf(truth, 2 * variables);
      occurrences = Arrays.copyOf(occurrences, 4 * variables);
      counts = Arrays.copyOf(counts, 4 * variables);
    }
    truth[variables] = value;
    seats.add(null);
    occurrences[index(variables)] = NONE;
    occurrences[index(-variables)] = NONE;
    return variables;
  }

  /** The highest variable. */
  public int variables() {
    return variables;
  }

  public boolean holds(int literal) {
    return literal > 0 ? truth[literal] : !truth[-literal];
  }

  /** Adds that one of the literals holds. None may be there twice. */
  public void add(int group, int... literals) {
    addAtLeast(group, 1, literals, 0);
  }

  /** Adds that {@code need} of the literals hold, unless {@code escape} does. */
  public void addAtLeast(int group, int need, int[] literals, int escape) {
    Clause clause =
        new Clause(literals.length > LONG ? literals.clone() : literals, need, escape, group);
    attach(clause);
    if (literals.length > LONG) {
      Clause.Seat[] own = clause.sort();
      for (int i = 0; i < literals.length; i++) {
        seat(literals[i], own[i]);
      }
    }
    if (lack(clause) > 0) {
      suspects.add(clause);
    }
  }

  private void seat(int literal, Clause.Seat seat) {
    List<Clause.Seat> own =
        Objects.requireNonNullElseGet(seats.get(Math.abs(literal)), () -> new ArrayList<>(2));
    own.add(seat);
    seats.set(Math.abs(literal), own);
    if (holds(literal)) {
      seat.cross();
    }
  }

  void force(int literal) {
    if (!holds(literal)) {
      flip(Math.abs(literal));
      suspectThoseWith(-literal);
    }
  }

  void flip(int variable) {
    truth[variable] = !truth[variable];
    List<Clause.Seat> own = seats.get(variable);
    for (int i = 0; own != null && i < own.size(); i++) {
      own.get(i).cross();
    }
  }

  void suspectThoseWith(int literal) {
    Clause[] clauses = with(literal);
    for (int i = count(literal) - 1; i >= 0; i--) {
      if (lack(clauses[i]) > 0) {
        suspects.add(clauses[i]);
      }
    }
  }

  /** The clauses of these groups that do not hold. */
  List<Clause> violated(BitSet groups) {
    if (parkedGroups.intersects(groups)) {
      BitSet due = (BitSet) parkedGroups.clone();
      due.and(groups);
      due.stream().forEach(group -> suspects.addAll(parked.remove(group)));
      parkedGroups.andNot(groups);
    }
    if (!suspects.isEmpty()) {
      Set<Clause> violated = new LinkedHashSet<>();
      for (Clause clause : suspects) {
        if (lack(clause) > 0) {
          (clause.isIn(groups) ? violated : parking(clause.group)).add(clause);
        }
      }
      suspects.clear();
      suspects.addAll(violated);
    }
    return suspects;
  }

  private Set<Clause> parking(int group) {
    parkedGroups.set(group);
    return parked.computeIfAbsent(group, key -> new LinkedHashSet<>());
  }

  /** How many more of its literals must become true; 0 or less if it holds. */
  int lack(Clause clause) {
    return escapes(clause) ? 0 : shortOf(clause.need, clause);
  }

  /** Whether it would fail without this literal of it, or escape, which holds. */
  boolean needs(Clause clause, int literal) {
    return literal == clause.escape
        ? shortOf(clause.need, clause) > 0
        : !escapes(clause) && shortOf(clause.need + 1, clause) > 0;
  }

  private boolean escapes(Clause clause) {
    return clause.escape != 0 && holds(clause.escape);
  }

  private int shortOf(int wanted, Clause clause) {
    if (clause.isSorted()) {
      return wanted - (clause.literals.length - clause.maybeFalse);
    }
    int lack = wanted;
    for (int literal : clause.literals) {
      if (holds(literal) && --lack == 0) {
        break;
      }
    }
    return lack;
  }

  /** The first {@link #count} of these are the clauses in which the literal occurs. */
  Clause[] with(int literal) {
    return occurrences[index(literal)];
  }

  int count(int literal) {
    return counts[index(literal)];
  }

  void attach(Clause clause) {
    for (int literal : clause.literals) {
      attach(clause, index(literal));
    }
    if (clause.escape != 0) {
      attach(clause, index(clause.escape));
    }
  }

  private void attach(Clause clause, int index) {
    if (counts[index] == occurrences[index].length) {
      occurrences[index] = Arrays.copyOf(occurrences[index], 2 * counts[index] + 2);
    }
    occurrences[index][counts[index]++] = clause;
  }

  /** Takes out one of the clauses that were attached last. It has no escape. */
  void detach(Clause clause) {
    for (int literal : clause.literals) {
      counts[index(literal)]--;
    }
  }

  private static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }
}
