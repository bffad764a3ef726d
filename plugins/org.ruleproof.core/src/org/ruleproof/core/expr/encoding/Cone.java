package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.logic.Term;

/** Terms and all that they are made of. */
public final class Cone {
  private Cone() {}

  /** The roots and the terms below them, nearest first. */
  public static List<Term> of(List<Term> roots) {
    return of(roots, Integer.MAX_VALUE);
  }

  /** Whether there are more than so many. It looks no further. */
  public static boolean exceeds(Term root, int most) {
    return of(List.of(root), most).size() > most;
  }

  private static List<Term> of(List<Term> roots, int enough) {
    Set<Term> met = new HashSet<>(roots);
    List<Term> cone = new ArrayList<>(roots);
    for (int i = 0; i < cone.size() && cone.size() <= enough; i++) {
      for (Term operand : cone.get(i).operands()) {
        if (met.add(operand)) {
          cone.add(operand);
        }
      }
    }
    return cone;
  }
}
