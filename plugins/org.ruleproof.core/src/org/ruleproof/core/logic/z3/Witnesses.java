package org.ruleproof.core.logic.z3;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.FoldTerms;
import org.ruleproof.core.logic.RangeTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.UnrolledElements.Member;

/**
 * The elements that lemmas name (Skolem terms). Each claim keeps its own from one question to the
 * next, so that Z3 meets the same terms again.
 */
final class Witnesses {
  private final Map<List<Object>, Member> named = new HashMap<>();
  private final Map<List<Object>, Member> turns = new HashMap<>();

  private final Set<Term> inRanges = new HashSet<>();

  Member in(Term container, Object claim) {
    Member witness =
        named.computeIfAbsent(List.of(container, claim), key -> FoldTerms.anyElement(container));
    if (RangeTerms.isRange(container)) {
      inRanges.add(witness.value());
    }
    return witness;
  }

  boolean isInRange(Term element) {
    return inRanges.contains(element);
  }

  /** What the fold's body makes of an element. */
  Member turn(FoldCall fold, Member element) {
    return turns.computeIfAbsent(List.of(fold.call(), element), key -> fold.at(element));
  }
}
