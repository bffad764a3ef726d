package org.ruleproof.core.forms.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;

/** What to tell the person who breaks a rule: its own message, or else what it asks for. */
public final class Messages {
  private Messages() {}

  public static String of(State.Violation violation, State state) {
    Rule rule = violation.rule();
    if (rule == null) {
      Variable input = violation.culprits().get(0);
      return requireNonNull(state.form().item(input))
          .refinement()
          .violation(input.name(), state.value(input))
          .orElseThrow();
    }
    if (!rule.message().isEmpty()) {
      return rule.message();
    }
    Expr guard = rule.guard();
    return demand(rule, violation.culprits())
        + (guard == null ? "" : ", since " + quote(guard.place().text()));
  }

  public static String of(Fault fault) {
    String what = fault.reason() == Fault.Reason.NO_BRANCH ? "a `select`" : fault.place().quoted();
    return what + " has no value: " + fault.getMessage();
  }

  /** The message of the rule that a cause cites, or else its text. */
  public static String of(Cause cause, Form form) {
    return form.rules().stream()
        .filter(rule -> rule.source().equals(cause) && !rule.message().isEmpty())
        .map(Rule::message)
        .findFirst()
        .orElseGet(
            () -> "line " + cause.place().line() + ": " + cause.text().replaceAll("\\s+", " "));
  }

  private static String demand(Rule rule, List<Variable> culprits) {
    String names = culprits.stream().map(item -> "`" + item.name() + "`").collect(joining(", "));
    String verb = culprits.size() == 1 ? " is" : " are";
    return rule.effect()
        .accept(
            new EffectVisitor<>(
                require -> names + verb + " required",
                ensure -> quote(ensure.condition().place().text()) + " must hold",
                exclude -> names + verb + " not allowed",
                allow -> "at most " + allow.most() + " of " + among(allow) + " may be selected",
                Messages::unbreakable,
                Messages::unbreakable,
                Messages::unbreakable));
  }

  private static String among(Rule.Allow allow) {
    Variable menu = allow.menu();
    return menu != null
        ? "`" + menu.name() + "`"
        : allow.among().stream().map(Variable::name).collect(joining("`, `", "`", "`"));
  }

  private static String unbreakable(Rule.Effect effect) {
    throw new IllegalArgumentException("no state violates " + effect);
  }

  private static String quote(String text) {
    return "`" + text.replaceAll("\\s+", " ") + "`";
  }
}
