package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.encoding.Analysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.Question;
import org.ruleproof.core.logic.Term;

/**
 * Questions put from the last row up. Rules then only drop out, so the state that answered one
 * question stays valid for the next, and what was possible below is possible above.
 */
final class Ascent {
  private final Analysis analysis;
  private final Map<Term, Proof> possible = new HashMap<>();

  /** That something is possible under so many rules. */
  private record Proof(int rules, Possibility possibility) {}

  Ascent(Analysis analysis) {
    this.analysis = analysis;
  }

  static <T> List<T> fromTheLast(List<T> rows) {
    List<T> reversed = new ArrayList<>(rows);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Whether the condition holds in some state that keeps the first so many rules. */
  Possibility can(Expr condition, int rules) {
    return can(Question.holds(condition), rules);
  }

  Possibility can(Question question, int rules) {
    Term goal = question.in(analysis.encoding());
    Proof known = possible.get(goal);
    if (known != null && known.rules() >= rules) {
      return known.possibility();
    }
    Possibility answer = analysis.can(question, rules);
    if (answer instanceof Possibility.Possible) {
      possible.put(goal, new Proof(rules, answer));
    }
    return answer;
  }
}
