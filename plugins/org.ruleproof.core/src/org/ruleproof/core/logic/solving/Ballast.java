package org.ruleproof.core.logic.solving;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.ruleproof.core.logic.Term;

/**
 * What a solver carries along from earlier questions. It pays for all of that at each new one, so
 * there comes a time when a fresh solver is cheaper.
 */
final class Ballast {
  /** Carrying so many terms costs less than starting a solver. */
  private static final int LIGHT = 300;

  private final Set<Term> loaded = new HashSet<>();

  /** Notes the next question. True if it is to go to a fresh solver. */
  boolean outweighs(Collection<Term> question) {
    boolean heavy = loaded.size() > 4 * question.size() + LIGHT;
    if (heavy) {
      loaded.clear();
    }
    loaded.addAll(question);
    return heavy;
  }
}
