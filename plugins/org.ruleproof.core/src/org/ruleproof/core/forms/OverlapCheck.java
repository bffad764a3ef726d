package org.ruleproof.core.forms;

import java.util.List;
import java.util.Objects;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Term;

/** {@code overlapping-lets}: one question for each let, against all the earlier ones together. */
final class OverlapCheck {
  private OverlapCheck() {}

  static void run(Examination examination) {
    for (Variable variable : examination.form().variables()) {
      if (examination.form().lets(variable).size() > 1) {
        examine(examination, variable, examination.form().lets(variable));
      }
    }
  }

  /**
   * A let disagrees with an earlier one if it disagrees with the first that applies, or two of the
   * earlier ones disagree with each other.
   */
  private static void examine(Examination examination, Variable variable, List<Rule> lets) {
    Encoding encoding = examination.analysis().encoding();
    Term someApplies = encoding.applies(lets.get(0));
    Term someDisagree = encoding.terms().truth(false);
    Encoded first = encoding.encode(valueOf(lets.get(0)));
    for (int i = 1; i < lets.size(); i++) {
      Term applies = encoding.applies(lets.get(i));
      Encoded value = encoding.encode(valueOf(lets.get(i)));
      Term clash = applies.and(someApplies).and(someDisagree.or(differ(first, value)));
      Possibility possibility = examination.analysis().can(same -> clash.and(same.shown(variable)));
      report(examination, possibility, variable, lets.subList(0, i), lets.get(i));
      if (!(possibility instanceof Possibility.Impossible)) {
        someDisagree = someDisagree.or(clash);
      }
      first = Encoded.pick(someApplies, first, value);
      someApplies = someApplies.or(applies);
    }
  }

  private static void report(
      Examination examination, Possibility found, Variable variable, List<Rule> earlier, Rule let) {
    String question = "this `let` can disagree with an earlier one";
    if (!(found instanceof Possibility.Possible possible)) {
      examination.reportIfOpen(found, let.place(), variable.name(), question);
      return;
    }
    State example = possible.state();
    Rule rival =
        earlier.stream().filter(e -> disagree(example, e, let)).findFirst().orElse(earlier.get(0));
    String message =
        "two `let` rules can give `"
            + variable.name()
            + "` different values at once: this one, and the one on line "
            + rival.place().line();
    examination.reportExample(
        Finding.of(Code.OVERLAPPING_LETS, let.place(), variable.name(), message)
            .advising(
                "Make their conditions exclude each other. Until then the earlier one counts."),
        example,
        question,
        state ->
            state.isShown(variable) && disagree(state, rival, let) && state.violations().isEmpty());
  }

  private static boolean disagree(State state, Rule one, Rule other) {
    return state.applies(one)
        && state.applies(other)
        && !state.evaluate(valueOf(one)).equals(state.evaluate(valueOf(other)));
  }

  private static Term differ(Encoded a, Encoded b) {
    return a.has().pick(b.has().not().or(a.value().eq(b.value()).not()), b.has());
  }

  private static Expr valueOf(Rule let) {
    return Objects.requireNonNull(let.body());
  }
}
