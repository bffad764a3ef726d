package org.ruleproof.core.forms.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.OverlapCandidates;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;

/** {@code overlapping-lets}: one question for each let, against the earlier ones together. */
final class OverlapCheck {
  private OverlapCheck() {}

  static void run(FormCheckContext context) {
    Form form = context.form();
    List<Variable> contested =
        form.variables().stream().filter(each -> form.lets(each).size() > 1).toList();
    if (!contested.isEmpty()) {
      OverlapCandidates candidates = new OverlapCandidates(context.analysis().encoding());
      Set<Object> reported = new HashSet<>();
      contested.forEach(variable -> examine(context, variable, candidates, reported));
    }
  }

  /**
   * A let with few candidates is held against each. One with many disagrees with an earlier let if
   * it disagrees with the first that applies, or two of the earlier ones disagree with each other.
   */
  private static void examine(
      FormCheckContext context,
      Variable variable,
      OverlapCandidates candidates,
      Set<Object> reported) {
    Encoding encoding = context.analysis().encoding();
    List<Rule> lets = context.form().lets(variable);
    List<Term> applies = lets.stream().map(encoding::applies).toList();
    List<Encoded> values = lets.stream().map(let -> encoding.encode(valueOf(let))).toList();
    List<@Nullable List<Integer>> earlier = candidates.among(applies);
    Term someApplies = applies.get(0);
    Term someDisagree = encoding.terms().truth(false);
    Encoded first = values.get(0);
    for (int i = 1; i < lets.size(); i++) {
      Encoded value = values.get(i);
      List<Integer> few = earlier.get(i);
      Term disagrees =
          few == null
              ? someApplies.and(someDisagree.or(differ(first, value)))
              : encoding
                  .terms()
                  .or(
                      few.stream()
                          .map(j -> applies.get(j).and(differ(values.get(j), value)))
                          .toList());
      Term clash = applies.get(i).and(disagrees);
      if (!clash.isFalse()) {
        Possibility possibility = context.analysis().can(same -> clash.and(same.shown(variable)));
        if (!(possibility instanceof Possibility.Possible)
            || reported.add(lets.get(i).declaration())) {
          report(context, possibility, variable, lets.subList(0, i), lets.get(i));
        }
        if (!(possibility instanceof Possibility.Impossible)) {
          someDisagree = someDisagree.or(clash);
        }
      }
      first = Encoded.pick(someApplies, first, value);
      someApplies = someApplies.or(applies.get(i));
    }
  }

  private static void report(
      FormCheckContext context,
      Possibility found,
      Variable variable,
      List<Rule> earlier,
      Rule let) {
    String name = context.form().declaredName(variable);
    String question = "this `let` can disagree with an earlier one";
    if (!(found instanceof Possibility.Possible possible)) {
      context.reportIfOpen(found, let.place(), name, question);
      return;
    }
    State example = possible.state();
    Rule rival =
        earlier.stream().filter(e -> disagree(example, e, let)).findFirst().orElse(earlier.get(0));
    String message =
        "two `let` rules can give `"
            + name
            + "` different values at once: this one, and the one on line "
            + rival.place().line();
    context.reportExample(
        Finding.of(Code.OVERLAPPING_LETS, let.place(), name, message)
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
