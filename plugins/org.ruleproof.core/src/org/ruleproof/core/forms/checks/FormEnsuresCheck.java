package org.ruleproof.core.forms.checks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Instances;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Messages;

/** {@code assertion-fails}: a valid state in which an {@code ensures} of a form is false. */
final class FormEnsuresCheck {
  private FormEnsuresCheck() {}

  static void run(FormCheckContext context) {
    for (List<Rule> instances : Instances.ofRules(context.form())) {
      if (instances.get(0).effect() instanceof Rule.Assert) {
        examine(context, instances);
      }
    }
  }

  private static void examine(FormCheckContext context, List<Rule> instances) {
    Form form = context.form();
    Span place = instances.get(0).place();
    String claim = condition(instances.get(0)).place().quoted();
    String question = claim + " always holds";
    Possibility refuted =
        context
            .analysis()
            .can(
                StateQuery.any(
                    instances,
                    rule -> in -> in.applies(rule).and(in.holds(condition(rule)).not())));
    if (!(refuted instanceof Possibility.Possible possible)) {
      context.reportIfOpen(refuted, place, form.name(), question);
      return;
    }
    context.reportExample(
        state -> {
          Rule broken = brokenIn(state, instances).orElseThrow();
          String message = Messages.own(broken, state).map(text -> ": " + text).orElse("");
          return Finding.of(
                  Code.ASSERTION_FAILS,
                  place,
                  form.name(),
                  claim + " does not always hold" + message)
              .advising(outcome(broken, state));
        },
        Finding.undecided(place, form.name(), question, FormCheckContext.NOT_SHOWN),
        possible.state(),
        state -> brokenIn(state, instances).isPresent() && state.violations().isEmpty());
  }

  private static Optional<Rule> brokenIn(State state, List<Rule> instances) {
    return instances.stream()
        .filter(rule -> state.applies(rule) && !state.holds(condition(rule)))
        .findFirst();
  }

  /** What it reads that the example does not show. */
  private static String outcome(Rule broken, State state) {
    String values =
        Exprs.reads(condition(broken)).stream()
            .filter(
                read ->
                    FormExampleCheck.isWorthShowing(read, state.form()) && !state.isAnswered(read))
            .map(read -> FormExampleCheck.saying("`" + read.name() + "`", state.value(read)))
            .collect(Collectors.joining(" and "));
    return values.isEmpty() ? "" : "Then " + values + ".";
  }

  private static Expr condition(Rule rule) {
    return requireNonNull(rule.body());
  }
}
