package org.ruleproof.core.logic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Terms and all that they are made of. */
public final class ConeOfInfluence {
  private ConeOfInfluence() {}

  /** The roots and the terms below them, nearest first. */
  public static List<Term> of(List<Term> roots) {
    return of(roots, Integer.MAX_VALUE);
  }

  /** The same, with the facts that are noted about any of them. */
  public static List<Term> withFacts(List<Term> roots) {
    Set<Term> met = new HashSet<>(roots);
    List<Term> cone = new ArrayList<>(roots);
    for (int i = 0; i < cone.size(); i++) {
      Term term = cone.get(i);
      Stream.concat(term.operands().stream(), term.terms().factsAbout(term).stream())
          .filter(met::add)
          .forEach(cone::add);
    }
    return cone;
  }

  /** Whether there are more than so many. It looks no further. */
  public static boolean exceeds(List<Term> roots, int most) {
    return of(roots, most).size() > most;
  }

  private static List<Term> of(List<Term> roots, int enough) {
    Set<Term> met = new HashSet<>(roots);
    List<Term> cone = new ArrayList<>(roots);
    for (int i = 0; i < cone.size(); i++) {
      for (Term operand : cone.get(i).operands()) {
        if (cone.size() > enough) {
          return cone;
        } else if (met.add(operand)) {
          cone.add(operand);
        }
      }
    }
    return cone;
  }
}
