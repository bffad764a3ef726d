package org.ruleproof.core.logic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Visits terms below a root, operands first, on a stack of its own. */
public final class PostOrder {
  private PostOrder() {}

  /**
   * Calls {@code visit} on each term that is not {@code done}, after its operands. A visit must
   * leave its term done.
   */
  public static void walk(Term root, Predicate<Term> done, Consumer<Term> visit) {
    walk(root, done, term -> true, visit);
  }

  /** The same, treating as leaves the terms that it is not to {@code enter}. */
  public static void walk(
      Term root, Predicate<Term> done, Predicate<Term> enter, Consumer<Term> visit) {
    walkAlong(root, done, term -> enter.test(term) ? term.operands() : List.of(), visit);
  }

  /** The same, with what comes before a term given by {@code below}. */
  public static void walkAlong(
      Term root, Predicate<Term> done, Function<Term, List<Term>> below, Consumer<Term> visit) {
    Deque<Term> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      Term term = open.element();
      if (done.test(term)) {
        open.pop();
        continue;
      }
      int before = open.size();
      List<Term> parts = below.apply(term);
      for (int i = parts.size() - 1; i >= 0; i--) {
        if (!done.test(parts.get(i))) {
          open.push(parts.get(i));
        }
      }
      if (open.size() == before) {
        visit.accept(open.pop());
      }
    }
  }
}
