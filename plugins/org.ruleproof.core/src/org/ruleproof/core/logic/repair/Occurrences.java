package org.ruleproof.core.logic.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;

/** For each variable, the numbers of the conditions that mention it. */
public final class Occurrences {
  private final Map<Term, IntList> readers = new HashMap<>();

  /** Those that call a true unknown, whose results must agree across all conditions. */
  private final BitSet calling = new BitSet();

  public Occurrences(List<Term> conditions, Predicate<Term> wanted) {
    for (int number = 0; number < conditions.size(); number++) {
      if (wanted.test(conditions.get(number))) {
        add(number, conditions.get(number));
      }
    }
  }

  public BitSet calling() {
    return calling;
  }

  public IntList of(Term variable) {
    return readers.isEmpty() ? IntList.of() : readers.getOrDefault(variable, IntList.of());
  }

  private void add(int number, Term condition) {
    for (Term term : ConeOfInfluence.of(List.of(condition))) {
      if (term.kind() == TermKind.VARIABLE) {
        readers.computeIfAbsent(term, variable -> new IntArrayList(1)).add(number);
      } else if (term.kind() == TermKind.CALL && term.function().computation() == null) {
        calling.set(number);
      }
    }
  }
}
