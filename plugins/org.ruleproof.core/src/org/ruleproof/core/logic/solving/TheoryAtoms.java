package org.ruleproof.core.logic.solving;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;

/**
 * The conditions that clauses do not wholly express, and which of them have to be evaluated again
 * because one of their variables has changed.
 */
final class TheoryAtoms {
  private final List<Term> conditions;
  private final Map<Term, IntList> readers = new HashMap<>();
  private final BitSet stale = new BitSet();

  /** Those that call a true unknown, whose results must agree across all conditions. */
  private final BitSet calling = new BitSet();

  TheoryAtoms(List<Term> conditions) {
    this.conditions = conditions;
    for (int number = 0; number < conditions.size(); number++) {
      if (!conditions.get(number).isPropositional()) {
        watch(number);
      }
    }
  }

  private void watch(int number) {
    stale.set(number);
    Set<Term> done = new HashSet<>();
    PostOrder.walk(
        conditions.get(number),
        done::contains,
        term -> {
          done.add(term);
          if (term.kind() == TermKind.VARIABLE) {
            readers.computeIfAbsent(term, variable -> new IntArrayList(1)).add(number);
          } else if (term.kind() == TermKind.CALL && term.function().computation() == null) {
            calling.set(number);
          }
        });
  }

  void changed(Term variable) {
    IntList numbers = readers.isEmpty() ? null : readers.get(variable);
    if (numbers != null) {
      numbers.forEach((int number) -> stale.set(number));
    }
  }

  /** Those in force that do not hold in the model. */
  IntList failing(Model model, BitSet inForce) {
    stale.or(calling);
    IntList failing = new IntArrayList();
    for (int number = stale.nextSetBit(0); number >= 0; number = stale.nextSetBit(number + 1)) {
      if (inForce.get(number) && model.holds(conditions.get(number))) {
        stale.clear(number);
      } else if (inForce.get(number)) {
        failing.add(number);
      }
    }
    return failing;
  }
}
