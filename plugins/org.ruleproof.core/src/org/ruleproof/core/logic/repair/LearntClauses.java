package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What one search learns from its conflicts, and from which clauses it learnt each. */
final class LearntClauses {
  private final ClauseStore clauses;
  private final Trail trail;
  private final Map<Clause, List<Clause>> premises = new HashMap<>();
  private final BitSet seen = new BitSet();

  LearntClauses(ClauseStore clauses, Trail trail) {
    this.clauses = clauses;
    this.trail = trail;
  }

  int size() {
    return premises.size();
  }

  /**
   * Resolves a conflict until one literal of its level is left, which comes first in the result
   * (the first unique implication point).
   */
  Clause learn(Clause conflict, int level) {
    IntArrayList met = new IntArrayList();
    IntArrayList learnt = IntArrayList.of(0);
    List<Clause> used = new ArrayList<>();
    int unresolved = 0;
    int at = trail.size();
    for (Clause clause = conflict;
        ;
        clause = Objects.requireNonNull(trail.reasonOf(trail.at(at)))) {
      used.add(clause);
      int from = met.size();
      trail.addFalseBefore(clause, at, met);
      for (int i = from; i < met.size(); i++) {
        int literal = met.getInt(i);
        if (seeFirst(literal)) {
          if (trail.levelOf(literal) == level) {
            unresolved++;
          } else {
            learnt.add(literal);
          }
        }
      }
      do {
        at--;
      } while (!seen.get(Math.abs(trail.at(at))));
      if (--unresolved == 0) {
        break;
      }
    }
    unsee(met);
    learnt.set(0, -trail.at(at));
    Clause lesson = new Clause(learnt.toIntArray(), 1, 0, ClauseStore.ALWAYS);
    clauses.attach(lesson);
    premises.put(lesson, used);
    return lesson;
  }

  /** The groups behind a conflict at level 0, each near those that it was resolved with. */
  IntList groupsBehind(Clause conflict) {
    IntArrayList met = new IntArrayList();
    List<Clause> used = new ArrayList<>(List.of(conflict));
    trail.addFalseBefore(conflict, trail.size(), met);
    for (int i = 0; i < met.size(); i++) {
      int literal = met.getInt(i);
      Clause reason = trail.reasonOf(literal);
      if (seeFirst(literal) && reason != null) {
        used.add(reason);
        trail.addFalseBefore(reason, trail.positionOf(literal), met);
      }
    }
    unsee(met);
    return groupsOf(used);
  }

  private IntList groupsOf(List<Clause> used) {
    IntArrayList groups = new IntArrayList();
    for (int i = 0; i < used.size(); i++) {
      Clause clause = used.get(i);
      if (clause.group != ClauseStore.ALWAYS) {
        if (seeFirst(clause.group)) {
          groups.add(clause.group);
        }
      } else if (premises.containsKey(clause)) {
        used.addAll(premises.put(clause, List.of()));
      }
    }
    unsee(groups);
    return groups;
  }

  /** A lesson may rest on a group that the next search lacks. */
  void forget() {
    if (!premises.isEmpty()) {
      premises.keySet().forEach(clauses::detach);
      premises.clear();
    }
  }

  private boolean seeFirst(int literal) {
    boolean first = !seen.get(Math.abs(literal));
    seen.set(Math.abs(literal));
    return first;
  }

  private void unsee(IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      seen.clear(Math.abs(literals.getInt(i)));
    }
  }
}
