package org.ruleproof.core.forms.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Num;

/** Makes an example plain: takes away the answers that it can do without. */
final class AnswerMinimizer {
  /** How many variables and rules may be evaluated to make an example plainer. */
  private static final int SIMPLIFYING_EFFORT = 500_000;

  /** Enough to find, by halves, the few answers that matter among very many. */
  private static final int FEWEST_TRIES = 64;

  private AnswerMinimizer() {}

  /**
   * The answers are tried all at once and then by halves, the last first. In a very large state,
   * not all are reached.
   */
  static State plainest(State state, Predicate<State> passes) {
    Form form = state.form();
    State plainest = state;
    Deque<List<Variable>> open = new ArrayDeque<>();
    open.push(form.variables().stream().filter(state::wasGiven).toList());
    for (int tries = Math.max(FEWEST_TRIES, SIMPLIFYING_EFFORT / (form.size() + 1));
        tries > 0 && !open.isEmpty();
        tries--) {
      List<Variable> answers = open.pop();
      State without = plainest.without(answers);
      if (passes.test(without)) {
        plainest = without;
      } else if (answers.size() > 1) {
        open.push(answers.subList(0, answers.size() / 2));
        open.push(answers.subList(answers.size() / 2, answers.size()));
      }
    }
    for (Group group : form.groups()) {
      Item copies = group.copies();
      plainest = copies == null ? plainest : withFewest(plainest, copies.variable(), passes);
    }
    return plainest;
  }

  /** With as few copies of an entry as a search by halves finds to pass. */
  private static State withFewest(State state, Variable copies, Predicate<State> passes) {
    State fewest = state;
    Num tooFew = Num.ZERO;
    while (fewest.value(copies) instanceof Num enough
        && enough.minus(tooFew).compare(Num.ONE) > 0) {
      Num middle = enough.plus(tooFew).div(Num.of(2));
      State fewer = fewest.with(Map.of(copies, middle));
      if (passes.test(fewer)) {
        fewest = fewer;
      } else {
        tooFew = middle;
      }
    }
    return fewest;
  }
}
