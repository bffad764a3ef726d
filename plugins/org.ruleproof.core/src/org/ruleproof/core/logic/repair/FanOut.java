package org.ruleproof.core.logic.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;

/** For each term below some roots, the terms that use it. It is worked out when first wanted. */
final class FanOut {
  private final List<Term> unread = new ArrayList<>();
  private final Map<Term, List<Term>> users = new HashMap<>();

  void add(Term root) {
    unread.add(root);
  }

  /** Visits the terms and all that use them, operands first. */
  void spread(Collection<Term> from, Consumer<Term> visit) {
    unread.forEach(root -> PostOrder.walk(root, users::containsKey, this::read));
    unread.clear();
    TreeSet<Term> open = new TreeSet<>(Comparator.comparingInt(Term::id));
    open.addAll(from);
    for (Term term = open.pollFirst(); term != null; term = open.pollFirst()) {
      visit.accept(term);
      open.addAll(users.getOrDefault(term, List.of()));
    }
  }

  private void read(Term term) {
    users.put(term, new ArrayList<>(2));
    for (Term operand : term.operands()) {
      users.computeIfAbsent(operand, unknown -> new ArrayList<>()).add(term);
    }
  }
}
